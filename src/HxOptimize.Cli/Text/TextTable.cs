using System.Text;
using HxOptimize.Cli.Shell;

namespace HxOptimize.Cli.Text;

/// <summary>Rows of cells in aligned columns. A last column that is aligned left wraps to the width of the screen.</summary>
/// <param name="alignment">A letter for each column: <c>l</c> for left or <c>r</c> for right.</param>
/// <param name="indent">The spaces before each row.</param>
internal sealed class TextTable(string alignment, int indent = 2)
{
    private const int Gap = 2;
    private const int NarrowestWrap = 24;

    private readonly List<string[]> rows = [];

    public int Count => rows.Count;

    /// <summary>Adds a row, which may have fewer cells than there are columns.</summary>
    public TextTable Add(params IEnumerable<string?> cells)
    {
        rows.Add([.. cells.Select(cell => PlainTextWriter.OneLine(cell ?? ""))]);
        return this;
    }

    public void WriteTo(TextWriter output)
    {
        int[] widths = new int[alignment.Length];
        foreach (string[] row in rows)
        {
            for (int column = 0; column < row.Length; column++)
            {
                widths[column] = Math.Max(widths[column], row[column].Length);
            }
        }

        foreach (string[] row in rows)
        {
            StringBuilder line = new StringBuilder().Append(' ', indent);
            bool wraps = row.Length == alignment.Length && alignment[^1] == 'l';
            for (int column = 0; column < row.Length - (wraps ? 1 : 0); column++)
            {
                line.Append(
                    alignment[column] == 'r' ? row[column].PadLeft(widths[column]) : row[column].PadRight(widths[column]));
                line.Append(' ', widths[column] > 0 ? Gap : 0);
            }

            output.WriteWrapped(wraps ? row[^1] : "", line.ToString(), Math.Max(Paragraphs.Width, line.Length + NarrowestWrap));
        }
    }
}
