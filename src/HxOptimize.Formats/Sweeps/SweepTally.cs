using HxOptimize.Problems;

namespace HxOptimize.Formats.Sweeps;

/// <summary>How the rows of a sweep ended, with the reason for the first few that were not solved.</summary>
internal sealed class SweepTally(SweepPlan plan)
{
    private const int ReasonsEach = 3;

    public long Rows { get; private set; }

    public long Solved => Rows - Unsolved.Values.Sum();

    /// <summary>The number of rows of each other status, in the order that they were met.</summary>
    public OrderedDictionary<string, long> Unsolved { get; } = [];

    /// <summary>Each is <c>where: status: why</c>.</summary>
    public List<string> Reasons { get; } = [];

    public bool AllInvalid => Unsolved.GetValueOrDefault(SweepBlock.Invalid) == Rows;

    public void Add(SweepBlock block)
    {
        for (int row = 0; row < block.Count; row++)
        {
            if (block.StatusOf(row) == Status.Solved)
            {
                continue;
            }

            string status = block.WordFor(row);
            if ((Unsolved[status] = Unsolved.GetValueOrDefault(status) + 1) <= ReasonsEach)
            {
                string place =
                    block.CaseOf(row) is { } given ? $"{plan.Cases!.Path}:{given.Line}" : $"row {block.Start + row + 1}";
                Reasons.Add($"{place}: {status}: {block.MessageOf(row)}");
            }
        }

        Rows += block.Count;
    }

    /// <summary>Such as "12 rows: 10 solved, 2 infeasible".</summary>
    public override string ToString() =>
        $"{Rows} {(Rows == 1 ? "row" : "rows")}: {Solved} solved"
        + string.Concat(Unsolved.Select(count => $", {count.Value} {count.Key}"));
}
