namespace LotCut.Presolve;

/// <summary>To the searches that count time, a frozen period has none, and a setup in it takes some.</summary>
internal static class Frost
{
    public static double[] Given(Instance instance, double[] time) => WithFrozen(instance, time, 0);

    public static double[] Taken(Instance instance, double[] setupTicks) => WithFrozen(instance, setupTicks, 1);

    private static double[] WithFrozen(Instance instance, double[] figures, double frozen) =>
        instance.FrozenPeriods == 0
            ? figures
            : [.. figures.Select((figure, t) => t < instance.FrozenPeriods ? frozen : figure)];
}
