using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Selection;

/// <summary>The answer to a selection.</summary>
public sealed class SelectionResult
{
    internal SelectionResult(SelectionProblem selection, Status status) => (Selection, Status) = (selection, status);

    /// <summary>
    /// Solved if there is a purchase, proven or not. Not converged if none was found and none could be ruled out.
    /// </summary>
    public Status Status { get; }

    /// <summary>Why there is no purchase, and what would make one possible; null when solved.</summary>
    public string? Message => Causes.Count == 0 ? null : string.Join('\n', Causes.Select(cause => Wording.Render(cause)));

    /// <summary>What to buy; null unless solved.</summary>
    public Purchase? Purchase { get; internal init; }

    /// <summary>The objective's value for the purchase.</summary>
    public double? Value => Purchase is null ? null : Selection.Cost(Purchase.Price, Purchase.AnnualExergyLoss);

    /// <summary>No choice among the solved candidates has a lower objective than this.</summary>
    public double? Bound { get; internal init; }

    /// <summary>The value less the bound, over the value.</summary>
    public double? Gap => Value == 0 ? 0 : (Value - Bound) / Value;

    /// <summary>Whether the purchase is shown to be the best. It is not when the time limit ended the search.</summary>
    public bool IsProven { get; internal init; }

    /// <summary>Where the budget is too small: the least that would do, with the other limits kept.</summary>
    public double? LeastPrice { get; internal init; }

    /// <summary>Each duty's candidates, choice and runner-up, in the order of the duties.</summary>
    public IReadOnlyList<DutyResult> Duties { get; internal init; } = [];

    /// <summary>
    /// If it was asked for: the purchases within the limits that no other beats in both price and exergy loss, cheapest first.
    /// </summary>
    public IReadOnlyList<Purchase>? Front { get; internal init; }

    /// <summary>Whether <see cref="Front"/> holds every such purchase, and not a sample of them.</summary>
    public bool IsFrontComplete { get; internal init; }

    /// <summary>How the duties' problems were read, and what limits the answer.</summary>
    public IReadOnlyList<Warning> Warnings { get; internal init; } = [];

    internal SelectionProblem Selection { get; }

    internal IReadOnlyList<FormattableString> Causes { get; init; } = [];
}
