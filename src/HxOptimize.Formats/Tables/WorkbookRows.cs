using System.Globalization;
using System.Text;
using ExcelDataReader;
using ExcelDataReader.Exceptions;
using HxOptimize.Formats.Text;

namespace HxOptimize.Formats.Tables;

/// <summary>The rows of an Excel workbook's sheet, with each cell as plain text.</summary>
internal sealed class WorkbookRows : RowSource
{
    private readonly IExcelDataReader reader;
    private readonly string path;
    private int line;

    /// <summary>Starts on the visible sheet with the best header.</summary>
    public WorkbookRows(Stream stream, string path, HeaderMatcher matcher)
        : base(path)
    {
        this.path = path;
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            WorkbookSize.Check(stream, path);
            reader = ExcelReaderFactory.CreateReader(stream, new() { LeaveOpen = true });
            if (reader.ResultsCount > 1)
            {
                MoveToBestSheet(matcher);
            }
        }
        catch (Exception error) when (error is not InputException)
        {
            throw Damaged(error);
        }
    }

    public override string? Note => reader.ResultsCount > 1 ? $"The sheet {Quote.Of(reader.Name)} was read." : null;

    public override void Dispose() => reader.Dispose();

    protected override bool Fill(Row row)
    {
        try
        {
            // The library makes room for every column up to the last one that the sheet names.
            if (reader.FieldCount > TableLimits.SheetColumns)
            {
                throw InputFile.Fault(path, $"the sheet is wider than the limit of {TableLimits.SheetColumns} columns");
            }

            if (!reader.Read())
            {
                return false;
            }

            row.Start(++line);
            for (int index = 0; index < reader.FieldCount; index++)
            {
                row.Append(CellText(index));
                row.EndCell();
                if (row.Length > TableLimits.RowLength)
                {
                    throw InputFile.Fault(path, $"the row is longer than the limit of {TableLimits.RowLength} characters", line);
                }
            }

            return true;
        }
        catch (Exception error) when (error is not InputException)
        {
            throw Damaged(error);
        }
    }

    /// <summary>Whether a number format multiplies by 100, which a quoted or escaped % does not.</summary>
    private static bool IsPercentage(string? format) =>
        format is not null && format.Contains('%')
        && format.Replace("\\%", "").Split('"').Where((_, place) => place % 2 == 0).Any(part => part.Contains('%'));

    private string CellText(int index) => reader.GetValue(index) switch
    {
        null => "",
        double number when IsPercentage(reader.GetNumberFormatString(index)) =>
            (100 * number).ToString("G15", CultureInfo.InvariantCulture) + " %",

        // A time of day alone is stored on the first day of the calendar, in 1899 or 1904.
        DateTime time => time.ToString(time.Year < 1905 ? "HH:mm:ss" : "s", CultureInfo.InvariantCulture),
        object value => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private void MoveToBestSheet(HeaderMatcher matcher)
    {
        (int Sheet, int Known) best = (0, -1);
        int sheet = 0;
        do
        {
            int known = reader.VisibleState is null or "visible" ? matcher.FindHeader(Take(TableLimits.HeaderRows)).Known : -1;
            best = known > best.Known ? (sheet, known) : best;
        }
        while (++sheet < TableLimits.Sheets && reader.NextResult());

        reader.Reset();
        for (sheet = 0; sheet < best.Sheet; sheet++)
        {
            reader.NextResult();
        }

        line = 0;
    }

    // The library reports a damaged file by whatever exception its parsing happens to meet.
    private InputException Damaged(Exception error) => InputFile.Fault(
        path,
        error is InvalidPasswordException
            ? "the workbook has a password: save it without one"
            : "this is not an Excel workbook, or it is damaged: save it as xlsx or CSV");
}
