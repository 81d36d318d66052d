using System.Globalization;
using LotCut.OrToolsRunner;

// SCIP and CP-SAT as peers of `lotcut bench --peer`. The lines that it prints are described in docs/bench.md.
if (args is not [("scip" or "cpsat") and var solver, var model, var solution, _, _, _, _]
    || !double.TryParse(args[3], CultureInfo.InvariantCulture, out double seconds)
    || !int.TryParse(args[4], CultureInfo.InvariantCulture, out int threads)
    || !double.TryParse(args[5], CultureInfo.InvariantCulture, out double gap)
    || !int.TryParse(args[6], CultureInfo.InvariantCulture, out int seed))
{
    Console.Error.WriteLine("usage: ortools-runner scip|cpsat MODEL.mps SOLUTION SECONDS THREADS GAP SEED");
    return 2;
}

try
{
    var job = new Job(model, solution, seconds, threads, gap, seed);
    if (solver == "scip")
        Scip.Solve(job);
    else
        CpSat.Solve(job);
    return 0;
}
catch (Exception error) when (error is IOException or InvalidOperationException)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}
