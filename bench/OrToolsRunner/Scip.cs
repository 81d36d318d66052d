using System.Runtime.InteropServices;

namespace LotCut.OrToolsRunner;

/// <summary>The SCIP that OR-Tools carries, with default settings and one thread.</summary>
/// <remarks>It is called through its C API, because the .NET wrapper shows neither plans nor bounds before the end.</remarks>
internal static unsafe partial class Scip
{
    private const string Library = "scip";
    private const int Okay = 1;
    private const double Infinity = 1e20;

    // SCIP 10's events for a node taken up, an LP solved (first and later), a best solution, and a cut found. Those for a node deleted
    // and a bound improved will not do: they also come while a restart empties the tree, when the bound reads as the best cost.
    private const ulong SearchEvents = 0x8_0000 | 0x200_0000 | 0x400_0000 | 0x1000_0000 | 0x2000_0000;
    private const int StageSolving = 9;

    private static Job? _job;
    private static (nint Variable, string Name)[] _variables = [];
    private static double _cost = Infinity;
    private static double _bound = -Infinity;

    public static void Solve(Job job)
    {
        string file = Directory.EnumerateFiles(AppContext.BaseDirectory, "*scip*", SearchOption.AllDirectories).FirstOrDefault()
            ?? throw new IOException("The SCIP library of OR-Tools is not beside the runner.");
        NativeLibrary.SetDllImportResolver(typeof(Scip).Assembly, (name, _, _) => name == Library ? NativeLibrary.Load(file) : 0);
        _job = job;

        Check(SCIPcreate(out nint scip));
        Check(SCIPincludeDefaultPlugins(scip));
        Check(SCIPincludeEventhdlrBasic(scip, out nint handler, "lotcut", "reports plans and bounds", &OnEvent, 0));
        Check(SCIPsetEventhdlrInit(scip, handler, &OnInit));
        Check(SCIPreadProb(scip, job.Model, "mps"));
        Check(SCIPsetRealParam(scip, "limits/time", job.Seconds));
        Check(SCIPsetRealParam(scip, "limits/gap", job.Gap));
        Check(SCIPsetIntParam(scip, "randomization/randomseedshift", job.Seed));
        _variables = [.. new ReadOnlySpan<nint>(SCIPgetOrigVars(scip), SCIPgetNOrigVars(scip)).ToArray()
            .Select(variable => (variable, Marshal.PtrToStringUTF8(SCIPvarGetName(variable))!))];

        job.Begin($"SCIP {SCIPmajorVersion()}.{SCIPminorVersion()}.{SCIPtechVersion()}");
        Check(SCIPsolve(scip));
        SaveBetterSolution(scip);
        bool infeasible = _cost >= Infinity && SCIPgetDualbound(scip) >= Infinity;
        job.Report($"bound={SCIPgetDualbound(scip):R} nodes={SCIPgetNTotalNodes(scip)}{(infeasible ? " status=infeasible" : "")}");
    }

    [UnmanagedCallersOnly]
    private static int OnInit(nint scip, nint handler) => SCIPcatchEvent(scip, SearchEvents, handler, 0, 0);

    [UnmanagedCallersOnly]
    private static int OnEvent(nint scip, nint handler, nint happening, nint data)
    {
        SaveBetterSolution(scip);
        if (SCIPgetStage(scip) == StageSolving && SCIPgetDualbound(scip) is var bound and < Infinity && bound > _bound)
            _job!.Report($"bound={_bound = bound:R} nodes={SCIPgetNTotalNodes(scip)}");
        return Okay;
    }

    private static void SaveBetterSolution(nint scip)
    {
        if (SCIPgetBestSol(scip) is not 0 and var best && SCIPgetSolOrigObj(scip, best) is var cost && cost < _cost)
            _job!.Save(_cost = cost, _variables.Select(v => (v.Name, SCIPgetSolVal(scip, best, v.Variable))));
    }

    private static void Check(int code)
    {
        if (code != Okay)
            throw new InvalidOperationException($"SCIP failed with code {code}.");
    }

    [LibraryImport(Library)]
    private static partial int SCIPcreate(out nint scip);

    [LibraryImport(Library)]
    private static partial int SCIPincludeDefaultPlugins(nint scip);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SCIPincludeEventhdlrBasic(
        nint scip, out nint handler, string name, string description, delegate* unmanaged<nint, nint, nint, nint, int> execute, nint data);

    [LibraryImport(Library)]
    private static partial int SCIPsetEventhdlrInit(nint scip, nint handler, delegate* unmanaged<nint, nint, int> init);

    [LibraryImport(Library)]
    private static partial int SCIPcatchEvent(nint scip, ulong events, nint handler, nint data, nint position);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SCIPreadProb(nint scip, string file, string extension);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SCIPsetRealParam(nint scip, string name, double value);

    [LibraryImport(Library, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int SCIPsetIntParam(nint scip, string name, int value);

    [LibraryImport(Library)]
    private static partial int SCIPsolve(nint scip);

    [LibraryImport(Library)]
    private static partial int SCIPgetStage(nint scip);

    [LibraryImport(Library)]
    private static partial nint* SCIPgetOrigVars(nint scip);

    [LibraryImport(Library)]
    private static partial int SCIPgetNOrigVars(nint scip);

    [LibraryImport(Library)]
    private static partial nint SCIPvarGetName(nint variable);

    [LibraryImport(Library)]
    private static partial nint SCIPgetBestSol(nint scip);

    [LibraryImport(Library)]
    private static partial double SCIPgetSolOrigObj(nint scip, nint solution);

    [LibraryImport(Library)]
    private static partial double SCIPgetSolVal(nint scip, nint solution, nint variable);

    [LibraryImport(Library)]
    private static partial double SCIPgetDualbound(nint scip);

    [LibraryImport(Library)]
    private static partial long SCIPgetNTotalNodes(nint scip);

    [LibraryImport(Library)]
    private static partial int SCIPmajorVersion();

    [LibraryImport(Library)]
    private static partial int SCIPminorVersion();

    [LibraryImport(Library)]
    private static partial int SCIPtechVersion();
}
