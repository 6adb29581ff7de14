using HxOptimize.Formats.Json;
using HxOptimize.Formats.ProblemFiles;
using HxOptimize.Problems;

namespace HxOptimize.Formats.Sweeps;

/// <summary>Streams a sweep as JSON: an object for each row, with the names and nesting of a solution's.</summary>
internal static class SweepJson
{
    /// <summary>Writes the blocks as they come, and then the tally, which must count them on the way.</summary>
    public static void Write(Stream stream, SweepPlan plan, IEnumerable<SweepBlock> blocks, SweepTally tally) =>
        JsonWriter.Write(stream, json => WriteMembers(json, plan, blocks, tally));

    private static void WriteMembers(JsonWriter json, SweepPlan plan, IEnumerable<SweepBlock> blocks, SweepTally tally)
    {
        (SweepColumn Column, string Path)[] fields =
            [.. JsonWriter.Grouped(plan.Columns.Select(column => (column, Path: PathOf(column, plan))), field => field.Path)];
        json.Integer("version", 1);
        json.Text("name", plan.Compiled.Problem.Name);
        json.Objects("rows", blocks.SelectMany(block => Enumerable.Range(0, block.Count).Select(row => (block, row))), at =>
        {
            foreach ((SweepColumn column, string path) in fields)
            {
                WriteCell(json, path, at.block, column, at.row);
            }
        });
        json.Integer("summary.rows", tally.Rows);
        json.Integer("summary.solved", tally.Solved);
        json.Integer("summary.warned", tally.Warned);
        json.Keyed("summary.unsolved", tally.Unsolved.Select(count => KeyValuePair.Create(count.Key, (double)count.Value)));
    }

    /// <summary>A control's value is a number, so its limits cannot be nested under it.</summary>
    private static string PathOf(SweepColumn column, SweepPlan plan) => column.Source switch
    {
        SweepSource.Label => "labels." + plan.Cases!.LabelHeaders[column.Index].Replace('.', '_'),
        SweepSource.Parameter when plan.Compiled.Parameters[column.Index] is { Kind: not ParameterKind.Value } limit
            && !limit.Name.StartsWith(Keys.Constraints, StringComparison.Ordinal) => "limits." + column.Name,
        _ => column.Name,
    };

    private static void WriteCell(JsonWriter json, string path, SweepBlock block, SweepColumn column, int row)
    {
        switch (column.Source)
        {
            case SweepSource.Warnings:
                json.Warnings(block.WarningsOf(row));
                break;
            case SweepSource.ModelWarnings:
                json.Warnings(block.ModelWarningsOf(row), path);
                break;
            case SweepSource.ActiveConstraints:
                json.Texts(path, block.ActiveOf(row));
                break;
            case var _ when column.IsNumber:
                json.Number(path, block.Number(column, row));
                break;
            default:
                json.Text(path, block.Text(column, row));
                break;
        }
    }
}
