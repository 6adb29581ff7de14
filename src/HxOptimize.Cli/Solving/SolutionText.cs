using HxOptimize.Cli.Text;
using HxOptimize.Measures;
using HxOptimize.Problems;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Cli.Solving;

/// <summary>The result of <c>solve</c> on one screen: the answer, the design, its losses and scores, and advice.</summary>
internal sealed class SolutionText(Solution solution, UnitSystem units)
{
    private readonly Figures figures = new(solution, units);

    public void WriteTo(TextWriter output)
    {
        if (solution.Name is { } name)
        {
            output.WriteWrapped(name);
        }

        if (solution.Status != Status.Solved)
        {
            output.WriteWrapped(
                $"{(solution.Status == Status.Infeasible ? "Infeasible" : "Not converged")}: {solution.MessageIn(units)}");
            return;
        }

        WriteAnswer(output);
        new DesignText(solution, figures).WriteTo(output);
        WriteLosses(output);
        WriteScores(output);
        new LimitsText(solution, figures).WriteTo(output);
        WriteWarnings(output);
    }

    private void WriteAnswer(TextWriter output)
    {
        bool hasEnvelope = solution.WorstCase.Count > 0;
        bool hasControls = solution.Controls.Count > 0;
        if (solution.Objective is { } objective)
        {
            string best = objective.Sense == Sense.Minimize ? "Least" : "Greatest";
            string lead = !hasControls ? (hasEnvelope ? "Worst-case " : "With no control, ")
                : hasEnvelope ? $"{best} worst-case "
                : $"{best} ";
            string proof = !hasControls ? "" : solution.Proof == Proof.ClosedForm ? " (closed form)" : " (numerical search)";
            output.WriteWrapped($"{lead}{objective.Quantity}: {figures.Answer(objective.Quantity)}{proof}");
        }
        else
        {
            output.WriteWrapped($"{(hasControls ? "Sized for a duty of" : "Duty:")} {figures.Answer(Duty)}");
        }

        WriteValues(output, solution.Controls);
        if (hasEnvelope)
        {
            output.WriteLine("The worst case, at which the figures below stand:");
            WriteValues(output, solution.WorstCase.Keys);
        }
    }

    private void WriteValues(TextWriter output, IEnumerable<Quantity> quantities) =>
        quantities.Aggregate(new TextTable("ll"), (table, quantity) => table.Add(quantity.Name, figures.Answer(quantity)))
            .WriteTo(output);

    private void WriteLosses(TextWriter output)
    {
        output.WriteLine();
        output.WriteWrapped($"Entropy generation {figures.Of(EntropyGeneration, Figures.Full)}, "
            + $"exergy loss {figures.Of(ExergyLoss)} at {figures.Of(AmbientTemperature)} ambient");
        (string Cause, Quantity Part)[] parts =
        [
            ("heat transfer", WallEntropyGeneration),
            ("mixing", MixingEntropyGeneration),
            ("friction", FrictionEntropyGeneration),
        ];
        double total = solution[EntropyGeneration] ?? 0;
        parts = Array.FindAll(parts, part => solution[part.Part] > 1e-9 * total);
        if (parts.Any(part => part.Part != WallEntropyGeneration))
        {
            output.WriteItems(
                "  ", parts.Select(part => $"{part.Cause} {figures.Of(part.Part, 3)} ({Share(solution[part.Part] / total)})"));
        }

        if (solution[EntropyPeak.Share] is { } share)
        {
            string where = solution[EntropyPeak.Conductance] is double.PositiveInfinity
                ? "which ever larger sizes approach"
                : $"made by a size of {figures.Of(EntropyPeak.Conductance)}";
            output.WriteWrapped(
                $"{Share(share)} of the entropy peak, {figures.Of(EntropyPeak.EntropyGeneration)}, {where}", "  ");
        }

        static string Share(double? share) => Dimension.Fraction.Of(share ?? double.NaN).ToString(UnitSystem.SI, 3);
    }

    private void WriteScores(TextWriter output)
    {
        (string Name, BoundQuantities Bound, string Meaning)[] scores =
        [
            ("universal", Perfectness.Universal, "entropy, against the best of any exchanger"),
            ("structure", Perfectness.Structure, "entropy, against the best of this arrangement"),
            ("wall", Perfectness.Wall, "the same, leaving out mixing and friction"),
            ("entransy", Perfectness.Entransy, "thermal resistance, against its least value, 1/UA"),
        ];
        output.WriteLine();
        if (scores.All(score => solution[score.Bound.Score] is null))
        {
            string cause = solution[Duty] == 0 ? "no heat is transferred" : "this design has no finite bound to be compared with";
            output.WriteWrapped($"The perfectness scores are undefined: {cause}.");
            return;
        }

        output.WriteLine("Perfectness: the least loss possible over the actual loss, so 1 is perfect");
        TextTable table = new("lll");
        Array.ForEach(scores, score => table.Add(score.Name, figures.Of(score.Bound.Score), score.Meaning));
        table.WriteTo(output);
        output.WriteLine("  Scores rate the controlled stream's match at this duty and size, not the size.");
    }

    private void WriteWarnings(TextWriter output)
    {
        if (solution.Warnings.Count > 0)
        {
            output.WriteLine();
        }

        foreach (Warning warning in solution.Warnings)
        {
            output.WriteHanging($"Warning {warning.Code}: {warning.MessageIn(units)}");
        }
    }
}
