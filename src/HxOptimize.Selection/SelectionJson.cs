using HxOptimize.Formats;
using HxOptimize.Formats.Json;
using HxOptimize.Formats.Results;

namespace HxOptimize.Selection;

/// <summary>Writes a selection's result as <c>hxopt select --json</c> does.</summary>
public static class SelectionJson
{
    /// <summary>The whole result in SI units. An infinite value is <c>"Infinity"</c>, and an undefined one is null.</summary>
    public static string ToJson(this SelectionResult result)
    {
        ArgumentNullException.ThrowIfNull(result);
        return JsonWriter.ToText(json => WriteMembers(json, result));
    }

    internal static void WriteMembers(JsonWriter json, SelectionResult result)
    {
        json.Integer("version", 1);
        json.Text("name", result.Selection.Name);
        json.Text("status", ResultWords.Of(result.Status));
        json.Text("message", result.Message);
        json.Text("objective.name", SelectionKeys.Objectives[(int)result.Selection.Minimize]);
        json.Number("objective.value", result.Value);
        json.Number("objective.bound", result.Bound);
        json.Number("objective.gap", result.Gap);
        json.Boolean("objective.proven", result.IsProven);
        json.Text("currency", result.Selection.Currency);
        WriteTotals(json, result.Purchase);
        json.Number("least_price", result.LeastPrice);
        json.Objects("choices", result.Duties.Where(duty => duty.Choice is not null), duty => WriteChoice(json, duty));
        if (result.Front is { } front)
        {
            json.Objects("front", front, point => WritePoint(json, point, result));
            json.Boolean("front_complete", result.IsFrontComplete);
        }

        json.Objects("columns", result.Selection.Columns, column =>
        {
            json.Text("name", column.Name);
            json.Text("header", column.Header);
            json.Text("unit", column.Unit);
        });
        json.Texts("unread_headers", result.Selection.UnreadHeaders);
        json.Warnings(result.Warnings);
        json.Objects("duties", result.Duties, duty => WriteCandidates(json, duty));
    }

    private static void WriteTotals(JsonWriter json, Purchase? purchase)
    {
        json.Number("price", purchase?.Price);
        json.Number("area", purchase?.Area);
        json.Number("annual_exergy_loss", purchase?.AnnualExergyLoss);
        json.Number("annual_cost", purchase?.AnnualCost);
    }

    private static void WriteUnits(JsonWriter json, Candidate units)
    {
        json.Text("model", units.Model.Name);
        json.Integer("count", units.Count);
        json.Text("connection", SelectionKeys.Connections[(int)units.Connection]);
    }

    private static void WriteSolved(JsonWriter json, Candidate units)
    {
        WriteUnits(json, units);
        json.Number("price", units.Price);
        json.Number("area", units.Area);
        json.Number("annual_exergy_loss", units.AnnualExergyLoss);
        json.Number("duty", units.Duty);
    }

    private static void WriteChoice(JsonWriter json, DutyResult duty)
    {
        json.Text("name", duty.Duty.Name);
        WriteSolved(json, duty.Choice!);
        json.Number("hours_per_year", duty.Duty.HoursPerYear);
        json.Texts("controls", duty.Solution!.Controls.Select(control => control.Name));
        if (duty.RunnerUp is { } second)
        {
            json.Object("runner_up", () => WriteSolved(json, second));
        }
        else
        {
            json.Null("runner_up");
        }

        json.Object("result", () => SolutionJson.WriteMembers(json, duty.Solution));
    }

    private static void WritePoint(JsonWriter json, Purchase point, SelectionResult result)
    {
        WriteTotals(json, point);
        json.Number("payback", point.Payback);
        json.Objects("choices", result.Duties.Zip(point.Units), pair =>
        {
            json.Text("name", pair.First.Duty.Name);
            WriteUnits(json, pair.Second);
            json.Number("duty", pair.Second.Duty);
        });
    }

    private static void WriteCandidates(JsonWriter json, DutyResult duty)
    {
        json.Text("name", duty.Duty.Name);
        json.Integer("candidates", duty.Candidates.Count);
        json.Integer("feasible", duty.Feasible);
        json.Objects("dropped", duty.Dropped, units =>
        {
            WriteUnits(json, units);
            json.Text("status", ResultWords.Of(units.Status));
            json.Text("reason", units.Reason);
        });
    }
}
