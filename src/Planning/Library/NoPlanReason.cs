using LotCut.Planning;

namespace LotCut;

/// <summary>One paragraph of the answer to why an instance has no plan. Immutable.</summary>
public sealed class NoPlanReason
{
    internal NoPlanReason(Finding finding) => Finding = finding;

    /// <summary>What is wrong, as a sentence. It begins with "Or else" when it is an alternative to the reason before it.</summary>
    public string Text => Finding.Sentence;

    /// <summary>What to change, a line for each period and limit.</summary>
    public IReadOnlyList<string> Changes => Finding.Changes;

    internal Finding Finding { get; }

    /// <summary>As the summary, the report and the workbook show it: the finding, and its changes below it.</summary>
    internal IEnumerable<(string Label, string Text)> Lines =>
        [(Finding.Role.ToString(), Finding.Text), .. Changes.Select(change => ("", $"  {change}"))];
}
