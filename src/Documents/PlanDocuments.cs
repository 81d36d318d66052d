using LotCut.Documents;
using LotCut.Presentation;
using LotCut.Reports;

namespace LotCut;

/// <summary>A plan as the shop gets it: the report with its saw sheets, and the tables. Immutable.</summary>
/// <remarks>Each method throws <see cref="InputException"/> if the plan is not valid for the instance, or the path cannot be written.</remarks>
/// <param name="instance">The instance that was solved.</param>
/// <param name="plan">What the solver returned, which may be no plan.</param>
public sealed class PlanDocuments(Instance instance, Plan plan)
{
    /// <summary>The spreadsheet that the instance came from, if any, so that its notes and doubts are shown.</summary>
    public Spreadsheet? Source { get; init; }

    /// <summary>For an infeasible instance, what <see cref="Planner.WhyNoPlan"/> said.</summary>
    public IReadOnlyList<NoPlanReason> WhyNoPlan { get; init; } = [];

    /// <summary>An earlier plan of the same periods. The report then says what changed.</summary>
    public Plan? Before { get; init; }

    /// <summary>See <see cref="ShopPlan.Cheapest"/>.</summary>
    internal Plan? Cheapest { get; init; }

    /// <summary>The report: one page that has no script and fetches nothing.</summary>
    public string ToHtml() => PlanReport.Render(Checked());

    /// <summary>Some saw sheets, a supplier's order or labels, as such a page.</summary>
    /// <exception cref="InputException">The options name what the plan does not have.</exception>
    public string ToHtml(PrintOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return new Printout(Checked(), options, file: null).Render();
    }

    /// <summary>Writes what <see cref="ToHtml(PrintOptions)"/> gives, whole or not at all.</summary>
    public void SaveReport(string path, PrintOptions options) => AtomicFile.WriteText(path, ToHtml(options));

    /// <summary>Writes the report, whole or not at all.</summary>
    public void SaveReport(string path) => AtomicFile.WriteText(path, ToHtml());

    /// <summary>Writes the tables as a workbook (<c>.xlsx</c>), or as CSV files where the path is a folder or ends in a slash.</summary>
    public void SaveTables(string path) => PlanOutput.WriteTables(path, Checked());

    /// <summary>All that is shown of the plan, whether it is valid or not.</summary>
    internal ShopPlan ToShopPlan() => new(instance, plan)
    {
        Reading = Source?.Job.Reading ?? ReadingNotes.None,
        WhyNoPlan = [.. WhyNoPlan.SelectMany(reason => reason.Lines)],
        Before = Before is { IsAbsent: false } && !plan.IsAbsent ? Before : null,
        Cheapest = Cheapest,
    };

    /// <param name="file">Where the plan was read from, for the error.</param>
    internal ShopPlan Checked(string? file = null)
    {
        // A saw sheet is acted on, so none is drawn from a plan that would not work.
        ShopPlan shop = ToShopPlan();
        return plan.IsAbsent || shop.Check.IsValid
            ? shop
            : throw new InputException(file, null, $"the plan is not valid for this instance: {shop.Check.Summary}");
    }
}
