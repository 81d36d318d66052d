namespace LotCut.Spreadsheets;

/// <summary>Finds the periods that a table beside an instance names.</summary>
internal static class KnownPeriods
{
    /// <summary>The period of each text, from 0.</summary>
    /// <exception cref="InputException">A text names none of the instance's periods.</exception>
    public static Dictionary<string, int> Of(
        Instance instance, List<PeriodName> names, SheetOptions options, Notes notes)
    {
        if (instance.PeriodLabels is not { } labels)
        {
            return names.DistinctBy(name => name.Text).ToDictionary(name => name.Text, name =>
                Horizon.Ordinal(name.Text) is > 0 and int number && number <= instance.Periods
                    ? number - 1
                    : throw name.Place.Error(
                        $"{Wording.Quote(name.Text)} is none of the periods 1 to {instance.Periods}"));
        }

        // A label that comes round again, as January does in a longer horizon, means its first time.
        var seen = new HashSet<string>();
        List<string> distinct = [.. labels.Select((label, t) => seen.Add(label) ? label : $"#{t + 1}")];
        return Horizon.Build(names, distinct, new ModelSettings(null, options, notes), options, notes).Indexes;
    }
}
