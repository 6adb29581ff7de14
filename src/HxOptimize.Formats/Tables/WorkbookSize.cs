using System.IO.Compression;
using HxOptimize.Formats.Text;

namespace HxOptimize.Formats.Tables;

/// <summary>Refuses a workbook that would fill the memory, before its reader holds any of it.</summary>
internal static class WorkbookSize
{
    public static void Check(Stream stream, string path)
    {
        if (stream.ReadByte() == 'P')
        {
            // The framework unpacks no more of an entry than its stated length.
            using ZipArchive archive = new(stream, ZipArchiveMode.Read, leaveOpen: true);
            CheckTotals(
                archive.Entries.Sum(entry => (double)entry.Length),
                archive.Entries.Where(entry => !IsSheet(entry) && !entry.FullName.Contains("/media/"))
                    .Sum(entry => (double)entry.Length),
                path);
            if (archive.Entries.Any(entry => IsSheet(entry) && entry.Length > TableLimits.WorkbookRowSize && HasHugeRow(entry)))
            {
                string limit = InputFile.Size(TableLimits.WorkbookRowSize);
                throw InputFile.Fault(path, $"a row of the workbook unpacks to more than the limit of {limit}");
            }
        }
        else
        {
            CheckTotals(stream.Length, stream.Length, path);
        }

        stream.Position = 0;
    }

    private static bool IsSheet(ZipArchiveEntry entry) => entry.FullName.Contains("/worksheets/");

    private static void CheckTotals(double all, double held, string path)
    {
        if (all > TableLimits.WorkbookSize || held > TableLimits.WorkbookTextSize)
        {
            throw InputFile.Fault(
                path,
                $"the workbook unpacks to more than the limit of {InputFile.Size(TableLimits.WorkbookSize)}, "
                + $"or {InputFile.Size(TableLimits.WorkbookTextSize)} of text: save the sheet as CSV");
        }
    }

    private static bool HasHugeRow(ZipArchiveEntry sheet)
    {
        // A binary sheet, of an xlsb file, has no tags to look for.
        if (sheet.FullName.EndsWith(".bin", StringComparison.Ordinal))
        {
            return false;
        }

        using Stream xml = sheet.Open();
        byte[] buffer = new byte[64 * 1024];
        long sinceRow = 0;
        for (int count; sinceRow <= TableLimits.WorkbookRowSize && (count = xml.Read(buffer)) > 0;)
        {
            ReadOnlySpan<byte> part = buffer.AsSpan(0, count);
            sinceRow = part.IndexOf("<row"u8) >= 0 || part.IndexOf(":row"u8) >= 0 ? 0 : sinceRow + count;
        }

        return sinceRow > TableLimits.WorkbookRowSize;
    }
}
