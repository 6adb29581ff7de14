namespace HxOptimize.Reports.Pages;

/// <summary>Rows of text under headings. Columns of numbers are set to the right.</summary>
internal sealed class Table(params string[] headings)
{
    private readonly List<(string[] Cells, bool Marked)> rows = [];

    /// <summary>The column headings. None gives a plain list of names and values.</summary>
    public IReadOnlyList<string> Headings => headings;

    public string? Caption { get; init; }

    /// <summary>The column that names its row, and heads its card on a narrow screen.</summary>
    public int NameColumn { get; init; }

    public IReadOnlyList<(string[] Cells, bool Marked)> Rows => rows;

    public Table Row(params string[] cells) => Row(marked: false, cells);

    /// <summary>Adds a row, which stands out if it is <paramref name="marked"/>.</summary>
    public Table Row(bool marked, params string[] cells)
    {
        rows.Add((cells, marked));
        return this;
    }

    /// <summary>Whether most of a column's cells start as numbers do. The first column never counts as such.</summary>
    public bool IsNumeric(int column)
    {
        string[] cells = [.. rows.Select(row => row.Cells.ElementAtOrDefault(column) ?? "").Where(cell => cell.Length > 0)];
        return column > 0 && column != NameColumn
            && 2 * cells.Count(cell => char.IsAsciiDigit(cell[0]) || cell[0] is '-' or '+' or '–') >= cells.Length;
    }
}
