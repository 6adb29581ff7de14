using HxOptimize.Problems;

namespace HxOptimize.Selection;

/// <summary>What a selection found for one duty.</summary>
public sealed class DutyResult
{
    internal DutyResult(SelectionDuty duty, IReadOnlyList<Candidate> candidates) => (Duty, Candidates) = (duty, candidates);

    /// <summary>The duty.</summary>
    public SelectionDuty Duty { get; }

    /// <summary>Every candidate that the stock allows, solved or dropped, in the order of the catalogue.</summary>
    public IReadOnlyList<Candidate> Candidates { get; }

    /// <summary>The units to buy; null unless the selection is solved.</summary>
    public Candidate? Choice { get; internal init; }

    /// <summary>The duty solved with those units: its controls, results and perfectness scores.</summary>
    public Solution? Solution { get; internal init; }

    /// <summary>
    /// The best other candidate that keeps every limit while the other duties keep their units; null if there is none.
    /// </summary>
    public Candidate? RunnerUp { get; internal init; }

    /// <summary>The dropped candidates: the unconverged ones, and then the nearest misses first.</summary>
    internal IEnumerable<Candidate> Dropped => Candidates.Where(candidate => candidate.Status != Status.Solved)
        .OrderBy(candidate => candidate.Status != Status.NotConverged).ThenBy(candidate => candidate.Miss);

    /// <summary>Whether an equality gave way, so that its candidates transfer different amounts of heat.</summary>
    internal bool IsRelaxed { get; init; }

    internal int Feasible => Candidates.Count(candidate => candidate.Status == Status.Solved);
}
