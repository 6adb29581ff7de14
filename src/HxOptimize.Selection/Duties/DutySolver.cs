using System.Collections.Concurrent;
using HxOptimize.Formats.Text;
using HxOptimize.Measures;
using HxOptimize.Problems;

namespace HxOptimize.Selection;

/// <summary>Solves one duty with any candidate, on any number of threads.</summary>
internal sealed class DutySolver(SelectionDuty duty)
{
    private readonly DutyProblem problem = new(duty.Problem);
    private readonly ConcurrentDictionary<(int Count, Connection Connection, bool HasArea), CompiledProblem> compiled = [];

    public SelectionDuty Duty => duty;

    public IReadOnlyList<Warning> Notes => problem.Notes;

    /// <summary>Every count and connection of every model, whatever the stock, yet to be rated.</summary>
    public IEnumerable<Candidate> Candidates(SelectionProblem selection)
    {
        foreach (CatalogueModel model in selection.Catalogue)
        {
            yield return new(model, 1, Connection.None);
            for (int count = 2; count <= selection.MaxUnitsPerDuty; count++)
            {
                yield return new(model, count, Connection.Series);
                if (problem.ConnectionMatters(model))
                {
                    yield return new(model, count, Connection.Parallel);
                }
            }
        }
    }

    /// <exception cref="InputException">The model does not cover these units with these streams.</exception>
    public Solution Solve(Candidate candidate)
    {
        ReadOnlySpan<double> values =
            [(double)candidate.Model.Arrangement, candidate.Model.Shells, candidate.Conductance, candidate.Area ?? 0];
        CompiledProblem fitted = compiled.GetOrAdd(
            (candidate.Count, candidate.Connection, candidate.Area is not null),
            static (key, problem) => problem.Compile(key.Count, key.Connection, key.HasArea), problem);
        return fitted.Solve(values[..fitted.Parameters.Count]);
    }

    /// <summary>Writes a candidate's loss into it, or why it is dropped. The solution is let go: there can be millions.</summary>
    public void Rate(Candidate candidate)
    {
        try
        {
            Solution solution = Solve(candidate);
            (candidate.Status, candidate.Cause, candidate.Miss) =
                (solution.Status, solution.Outcome.Message, solution.Outcome.Miss);
            double power = solution[Quantities.ExergyLoss] ?? double.PositiveInfinity;
            candidate.Loss = Math.Max(0, power) * duty.HoursPerYear * Unit.Hour;
            if (solution.Status == Status.Solved && !double.IsFinite(candidate.Loss))
            {
                (candidate.Status, candidate.Cause) = (Status.Infeasible, (FormattableString)$"its exergy loss is not finite");
            }
        }
        catch (InputException refusal)
        {
            (candidate.Status, candidate.Cause) = (Status.Infeasible, (FormattableString)$"{refusal.Faults[0]}");
        }
    }

    /// <summary>
    /// A warning if the constraints let a unit do nothing, so that the least price or loss favours the one that does least.
    /// </summary>
    public Warning? NoFloor(Solution chosen)
    {
        const double Tiny = 1e-6;
        Candidate speck = new(
            new("", Tiny * chosen[Quantities.Exchanger.Conductance]!.Value, 0) { Area = Tiny }, 1, Connection.None);
        try
        {
            bool idle = chosen.Outcome.DutyVanishes || Solve(speck)[Quantities.Duty] <= 1e-3 * chosen[Quantities.Duty];
            return !idle ? null : new(
                "no-duty-floor",
                $"nothing says how much heat must be transferred, so a unit can win by doing less; add a constraint such as 'duty: {{min: ...}}'");
        }
        catch (InputException)
        {
            return null;
        }
    }

    /// <summary>Why none of the candidates, all dropped, serves the duty.</summary>
    public FormattableString WhyUnserved(DutyResult result, SelectionProblem selection, ParallelOptions parallel)
    {
        Candidate[] unstocked = [.. Candidates(selection).Where(candidate => !candidate.IsInStock)];
        Parallel.ForEach(unstocked, parallel, Rate);
        FormattableString nearest = result.Dropped.FirstOrDefault() is not { } best ? (FormattableString)$"nothing is in stock"
            : double.IsFinite(best.Miss) ? (FormattableString)$"the nearest is {best}: {best.Cause}"
            : $"with {best}, for one, {best.Cause}";
        FormattableString restock = unstocked.Where(candidate => candidate.Status == Status.Solved)
            .MinBy(candidate => candidate.Price) is { } other
            ? (FormattableString)$". {other} would do, but the stock is {other.Model.Stock}"
            : $"";
        return $"no unit can serve the duty {Quote.Of(result.Duty.Name)}; {nearest}{restock}";
    }
}
