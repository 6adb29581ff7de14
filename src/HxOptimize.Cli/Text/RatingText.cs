using HxOptimize.Measures;
using HxOptimize.Recuperators;
using HxOptimize.Reports.Pages;
using HxOptimize.Reports.Recuperators;

namespace HxOptimize.Cli.Text;

/// <summary>A rating for the terminal.</summary>
internal static class RatingText
{
    public static void Write(TextWriter output, RatingResult result, string title, UnitSystem units)
    {
        RatingTables tables = new(result, units);
        output.WriteWrapped($"{title}: {tables.Tally}");
        if (result.Rated > 0)
        {
            Write(output, [tables.Ranking()]);
            output.WriteLine();
            output.WriteWrapped($"{tables.RankingKey} {RatingTables.ScoreMeaning}", "  ");
        }

        Write(output, [.. tables.Points(), .. tables.Periods(), tables.Excluded()]);
        List(output, "Warnings", tables.Warnings.Select(warning => $"{warning.Code}: {warning.Text}"));
        List(output, "Assumed", result.Assumptions.Select(assumption => assumption.MessageIn(units)));
        Write(output, [tables.Columns()]);
    }

    private static void Write(TextWriter output, Table[] tables)
    {
        foreach (Table table in tables.Where(table => table.Rows.Count > 0))
        {
            output.WriteLine();
            output.WriteWrapped(table.Caption!);
            IEnumerable<int> columns = Enumerable.Range(0, table.Rows[0].Cells.Length);
            TextTable text = new(string.Concat(columns.Select(column => table.IsNumeric(column) ? 'r' : 'l')));
            string[][] headings = [.. table.Headings.Select(heading => heading.Split('\n'))];
            for (int line = headings.Select(lines => lines.Length).DefaultIfEmpty().Max(); line > 0; line--)
            {
                text.Add(headings.Select(lines => line <= lines.Length ? lines[^line] : ""));
            }

            table.Rows.Aggregate(text, (rows, row) => rows.Add(row.Cells)).WriteTo(output);
        }
    }

    private static void List(TextWriter output, string heading, IEnumerable<string> items)
    {
        foreach ((int index, string item) in items.Index())
        {
            output.Write(index == 0 ? $"\n{heading}\n" : "");

            // Options to copy stay on one line.
            string[] parts = item.Split(" Try --", 2);
            output.WriteWrapped(parts[0], "  - ");
            output.Write(parts.Length > 1 ? $"    Try --{Shell.PlainTextWriter.OneLine(parts[1])}\n" : "");
        }
    }
}
