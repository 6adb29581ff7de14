using HxOptimize.Cli.Text;
using HxOptimize.Formats.ProblemFiles;
using HxOptimize.Problems;
using static HxOptimize.Problems.Quantities;

namespace HxOptimize.Cli.Solving;

/// <summary>
/// The exchanger and the two streams of a solved design. It lists whatever is declared, less what is at its default.
/// </summary>
internal sealed class DesignText(Solution solution, Figures figures)
{
    public void WriteTo(TextWriter output)
    {
        output.WriteLine();
        WriteExchanger(output);
        output.WriteLine();
        WriteStreams(output);
    }

    private static IEnumerable<Quantity> Within(string section) => All.Where(quantity => Keys.IsWithin(quantity.Name, section));

    private bool Tells(Quantity quantity) => solution[quantity] is { } value && value != quantity.Default;

    private string Named(Quantity quantity) => $"{Figures.Label(quantity)} {figures.Of(quantity)}";

    private void WriteExchanger(TextWriter output)
    {
        // A stirred stream has one temperature, so the arrangement then makes no difference.
        bool stirred = Tells(FixedStream.Hydrodynamics) || Tells(ControlledStream.Hydrodynamics);
        IEnumerable<Quantity> own = Within("exchanger").Where(quantity => quantity != Exchanger.Arrangement && Tells(quantity));
        ILookup<string, Quantity> sections = own.ToLookup(quantity => Keys.Parent(quantity.Name));
        string kind = stirred ? "stirred tank" : figures.Of(Exchanger.Arrangement);
        output.WriteItems("Exchanger: ", [kind, .. sections["exchanger"].Select(Named)]);
        foreach (IGrouping<string, Quantity> geometry in sections.Where(section => section.Key != "exchanger"))
        {
            output.WriteItems($"  {Keys.Last(geometry.Key).Replace('_', ' ')}: ", geometry.Select(Named));
        }

        output.WriteItems("  ", [Named(Duty), Named(Effectiveness), $"NTU {figures.Of(Ntu)}", Named(MinimumApproach)]);
        if (solution.Design?.Pinch is { } pinch && pinch.Heat / solution[Duty] is > 1e-6 and < 1 - 1e-6)
        {
            string temperatures = $"{figures.Of(Pinch.FixedTemperature)} against {figures.Of(Pinch.ControlledTemperature)}";
            output.WriteItems("  ", [$"closest {pinch.Where}", temperatures]);
        }
    }

    private void WriteStreams(TextWriter output)
    {
        bool hot = solution[FixedStreamRole] != (double)StreamRole.Cold;
        TextTable table = new TextTable("lll")
            .Add("", $"fixed stream ({(hot ? "hot" : "cold")})", $"controlled stream ({(hot ? "cold" : "hot")})");
        Row("fluid", FluidOf);
        Row("temperature", stream => $"{figures.Of(stream.InletTemperature)} → {figures.Of(stream.OutletTemperature)}");
        Row("vapour quality", QualityOf);
        Quantity[] shown =
        [
            FixedStreamRole, FixedStream.InletTemperature, FixedStream.OutletTemperature, FixedStream.InletQuality,
            FixedStream.OutletQuality,
        ];
        foreach (Quantity quantity in Within(FixedStream.Name).Except(shown).Except(Within(FixedStream.Fluid.Name)))
        {
            Quantity Of(StreamQuantities stream) => Find(stream.Name + quantity.Name[FixedStream.Name.Length..])!;
            if (Tells(quantity) || Tells(Of(ControlledStream)))
            {
                Row(Figures.Label(quantity), stream => solution[Of(stream)] is null ? null : figures.Of(Of(stream)));
            }
        }

        table.WriteTo(output);

        void Row(string label, Func<StreamQuantities, string?> cell)
        {
            if ((cell(FixedStream), cell(ControlledStream)) is var (left, right) && (left ?? right) is not null)
            {
                table.Add(label, left, right);
            }
        }
    }

    private string? FluidOf(StreamQuantities stream) => ValueReader.SharesOf(stream.Fluid).FirstOrDefault(Tells) is { } share
        ? $"{figures.Of(share)} {Figures.Label(share)}"
        : solution.Spelling(stream.Fluid);

    private string? QualityOf(StreamQuantities stream) =>
        Tells(stream.InletQuality) ? $"{figures.Of(stream.InletQuality)} → {figures.Of(stream.OutletQuality)}"
        : solution[stream.OutletQuality] > 0 ? $"{figures.Of(stream.OutletQuality)} at the outlet"
        : null;
}
