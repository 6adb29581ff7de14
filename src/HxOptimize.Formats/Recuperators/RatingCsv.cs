using HxOptimize.Formats.Tables;
using HxOptimize.Recuperators;

namespace HxOptimize.Formats.Recuperators;

/// <summary>Writes a row for each point as it is rated.</summary>
internal sealed class RatingCsv
{
    private readonly Field<PointRating>[] fields = [.. PointFields.All.Where(field => field.InCsv)];
    private readonly Dictionary<Concerns, string> codes = [];
    private readonly CsvWriter csv;

    public RatingCsv(Stream stream)
    {
        csv = new(stream, rounded: true);
        foreach (Field<PointRating> field in fields)
        {
            csv.Header(field.Name, (field as NumberField<PointRating>)?.Dimension);
        }

        csv.Header("warnings");
        csv.EndRow();
    }

    public void Add(PointRating point)
    {
        foreach (Field<PointRating> field in fields)
        {
            field.Write(point, csv);
        }

        if (!codes.TryGetValue(point.Concerns, out string? listed))
        {
            codes[point.Concerns] = listed = string.Join(' ', point.Warnings.Select(warning => warning.Code));
        }

        csv.Text(listed);
        csv.EndRow();
    }

    public void Flush() => csv.Flush();
}
