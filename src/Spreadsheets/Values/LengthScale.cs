namespace LotCut.Spreadsheets;

/// <summary>Brings all the lengths of a job into one unit, exactly.</summary>
/// <param name="Bare">The unit of numbers written without one; null when no unit is named anywhere.</param>
/// <param name="Unit">The unit of the instance.</param>
/// <param name="IsInferred">Whether <paramref name="Bare"/> was taken from other lengths, and not stated.</param>
internal sealed record LengthScale(LengthUnit? Bare, LengthUnit? Unit, bool IsInferred)
{
    // In millimetres. Past these, "6000" or "3" beside lengths in metres or inches was surely not meant in their unit.
    public const decimal LikelyBar = 20_000, LikelyKerf = 15, LikelyTrim = 200;

    // 1/256, which Revit writes, has eight decimals. Anything finer in a cut list is the residue of a division, not a measurement.
    private const int SawDecimals = 8;

    // Programs that export binary numbers write 450.00000000000006 for 450.
    private const decimal BinaryResidue = 1e-10m;

    /// <summary>The most decimals that a length may have.</summary>
    public int Decimals { get; init; } = SawDecimals;

    /// <summary>
    /// Where to say that a length with more decimals was shortened. Without it, such a length is refused.
    /// </summary>
    public Notes? Rounding { get; init; }

    /// <summary>Takes the stated unit, or else the smallest that the parts use; falls back on a finer one where that is not exact.</summary>
    public static LengthScale Choose(LengthUnit? stated, IReadOnlyList<Measure> parts, IReadOnlyList<Measure> others, Notes notes)
    {
        List<Measure> all = [.. parts, .. others];
        var bare = stated ?? Infer(parts, all, notes);
        var unit = bare is null ? null
            : new[] { bare, LengthUnit.Inch, LengthUnit.Millimetre }.Where(choice => !bare.IsMetric || choice.IsMetric)
                .FirstOrDefault(choice => all.TrueForAll(measure => IsExact(In(measure, bare, choice), SawDecimals)), bare);
        return new LengthScale(bare, unit, stated is null);
    }

    /// <summary>The length in <see cref="Unit"/>. <paramref name="likely"/> is the most that such a length plausibly is.</summary>
    public decimal Convert(Measure measure, decimal likely)
    {
        if (IsInferred && measure.Unit is null && Bare is { Millimetres: > 1 } && measure.Value * Bare.Millimetres > likely)
            throw measure.Place.Error($"{Wording.Number(measure.Value)} has no unit, and is unlikely to be in {Bare.Symbol} like the other "
                + "lengths; write its unit, or give --unit for all lengths without one");
        decimal value = Bare is null ? measure.Value : In(measure, Bare, Unit!);
        if (!IsExact(value, Decimals) && Math.Abs(value - decimal.Round(value, SawDecimals)) < BinaryResidue)
            value = decimal.Round(value, SawDecimals);
        if (IsExact(value, Decimals))
            return Trimmed(value);

        // Down, so that three thirds of a bar still fit it; and by a thousandth of a millimetre at most.
        int kept = Unit is { Millimetres: 1 } ? 3 : 6;
        decimal rounded = Trimmed(decimal.Round(value, kept, MidpointRounding.ToZero));
        if (Rounding is null || rounded == 0)
        {
            throw measure.Place.Error(
                $"the length {Wording.Number(value)} has too many decimals; round it to what the saw can cut");
        }
        Rounding.Doubt("lengths rounded", $"The length in {measure.Place} is rounded to {Wording.Number(rounded)}.");
        return rounded;
    }

    /// <summary>The shortest remainder that is kept; null keeps none.</summary>
    public decimal? MinOffcut(Measure? measure) => measure switch
    {
        null => null,
        { Value: 0 } zero => throw zero.Place.Error("the shortest offcut must be above zero; leave it out to keep none"),
        { } given => Convert(given, LikelyBar),
    };

    /// <summary>The same number without trailing zeros, so that 2.4 m prints as 2400 and not as 2400.0.</summary>
    public static decimal Trimmed(decimal value) => value / 1.0000000000000000000000000000m;

    private static LengthUnit? Infer(IReadOnlyList<Measure> parts, List<Measure> all, Notes notes)
    {
        var used = UnitsOf(parts);
        bool fromParts = used.Count > 0;
        used = fromParts ? used : UnitsOf(all);
        int first = all.FindIndex(measure => measure is { Unit: null, Value: not 0 });
        if (first < 0 || used.Count == 0)
            return used.FirstOrDefault();
        if (used.Exists(unit => unit.IsMetric != used[0].IsMetric) || (!fromParts && used.Count > 1))
            throw all[first].Place.Error($"{Wording.Number(all[first].Value)} has no unit, and other lengths are in "
                + $"{string.Join(" and ", used.Select(unit => unit.Symbol))}; write its unit, or give --unit for all lengths without one");
        notes.Add($"Lengths without a unit are in {used[0].Symbol}; --unit says otherwise.");
        return used[0];
    }

    private static List<LengthUnit> UnitsOf(IEnumerable<Measure> measures) =>
        [.. measures.Select(measure => measure.Unit).OfType<LengthUnit>().Distinct().OrderBy(unit => unit.Millimetres)];

    private static decimal In(Measure measure, LengthUnit bare, LengthUnit unit) =>
        (measure.Unit ?? bare) == unit ? measure.Value : measure.Value * (measure.Unit ?? bare).Millimetres / unit.Millimetres;

    private static bool IsExact(decimal value, int decimals) => decimal.Round(value, decimals) == value;
}
