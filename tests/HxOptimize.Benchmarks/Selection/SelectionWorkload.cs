using System.Text;
using static System.FormattableString;

namespace HxOptimize.Benchmarks.Selection;

/// <summary>A made-up selection in which the budget, the area limit and the stock all bind.</summary>
internal static class SelectionWorkload
{
    private static readonly string[] Arrangements =
        ["counterflow", "parallel", "crossflow", "crossflow-fixed-mixed", "crossflow-controlled-mixed", "crossflow-both-mixed",
            "shell-and-tube"];

    /// <summary>
    /// Writes the selection file, its catalogue and its problems into a folder, and returns the selection file's path.
    /// </summary>
    public static string Write(string folder, int duties = 20, int models = 200, int seed = 1)
    {
        Directory.CreateDirectory(folder);
        Random random = new(seed);
        double Between(double min, double max) => min * Math.Pow(max / min, random.NextDouble());

        StringBuilder catalogue = new("model,arrangement,conductance [kW/K],area [m2],price,stock\n");
        for (int model = 0; model < models; model++)
        {
            double conductance = Between(0.3, 12);
            (double area, double price) = (conductance * Between(2, 6), 500 + (Between(1200, 2400) * Math.Pow(conductance, 0.8)));
            string arrangement = Arrangements[model % Arrangements.Length];
            catalogue.AppendLine(Invariant($"M{model},{arrangement},{conductance:F3},{area:F2},{price:F0},{random.Next(1, 7)}"));
        }

        StringBuilder selection = new("catalogue: catalogue.csv\nduties:\n");
        for (int duty = 0; duty < duties; duty++)
        {
            (double inlet, double rate) = (Between(120, 600), Between(1, 4));
            double heat = Between(0.25, 0.45) * rate * (inlet - 20);

            // In turn: two free controls, one control fixed by the duty, two limited controls, and a plain rating.
            (string controlled, string constraint) = (duty % 4) switch
            {
                0 => ("inlet_temperature: free, capacity_rate: {max: 20 kW/K}", Invariant($"{heat:F1} kW")),
                1 => ("inlet_temperature: 20 degC, capacity_rate: {max: 20 kW/K}", Invariant($"{heat:F1} kW")),
                2 => ("inlet_temperature: {min: 20 degC, max: 90 degC}, capacity_rate: {max: 10 kW/K}",
                    Invariant($"{{min: {heat:F1} kW}}")),
                _ => (Invariant($"inlet_temperature: 20 degC, capacity_rate: {1.2 * rate:F2} kW/K"),
                    Invariant($"{{min: {heat:F1} kW}}")),
            };
            File.WriteAllText(Path.Combine(folder, Invariant($"duty-{duty}.yaml")), Invariant($$"""
                fixed_stream: {inlet_temperature: {{inlet:F0}} degC, capacity_rate: {{rate:F2}} kW/K}
                controlled_stream: {{{controlled}}}
                constraints: {duty: {{constraint}}}
                minimize: entropy_generation
                """));
            selection.AppendLine(Invariant($"  - {{problem: duty-{duty}.yaml, hours_per_year: {random.Next(2000, 8760)}}}"));
        }

        selection.AppendLine(Invariant($$"""
            max_units_per_duty: 3
            constraints:
              price: {max: {{6000 * duties}}}
              area: {max: {{12 * duties}} m2}
            """));
        File.WriteAllText(Path.Combine(folder, "catalogue.csv"), catalogue.ToString());
        File.WriteAllText(Path.Combine(folder, "selection.yaml"), selection.ToString());
        return Path.Combine(folder, "selection.yaml");
    }
}
