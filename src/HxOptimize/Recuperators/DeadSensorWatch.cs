namespace HxOptimize.Recuperators;

/// <summary>
/// Finds stuck temperature sensors in a log. Rows pass through a delay, so that once a sensor is known to be stuck, the rows
/// since it stopped are marked too.
/// </summary>
internal sealed class DeadSensorWatch
{
    private const int Delay = 2048;
    private const int LeastRows = 12;
    private const double LeastHours = 3;

    // For each sensor, another whose swing of so many K must show in it within so many hours. A room can be steady in any
    // weather, so the extract sensor has none.
    private static readonly (int Sensor, double Swing, double Hours)[] Witnesses =
    [
        (Readings.Exhaust, 3, 12), (Readings.Outdoor, 12, LeastHours), (Readings.Extract, double.PositiveInfinity, 0),
        (Readings.Outdoor, 3, LeastHours),
    ];

    private readonly (OperatingPoint Point, int? Dead)[] waiting = new (OperatingPoint, int?)[Delay];
    private readonly Dictionary<string, Run[]> runsByUnit = [];
    private long count;

    /// <summary>The points in order, each with the reading whose sensor is stuck, if one is.</summary>
    public static IEnumerable<(OperatingPoint Point, int? Dead)> Mark(IEnumerable<OperatingPoint> points)
    {
        DeadSensorWatch watch = new();
        foreach (OperatingPoint point in points)
        {
            if (watch.count >= Delay)
            {
                yield return watch.waiting[watch.count % Delay];
            }

            watch.Add(point);
        }

        for (long row = Math.Max(0, watch.count - Delay); row < watch.count; row++)
        {
            yield return watch.waiting[row % Delay];
        }
    }

    private void Add(OperatingPoint point)
    {
        waiting[count++ % Delay] = (point, null);
        if (point is not
            {
                Time: { } time, OutdoorTemperature: { } a, SupplyTemperature: { } b, ExtractTemperature: { } c,
                ExhaustTemperature: { } d
            })
        {
            return;
        }

        if (!runsByUnit.TryGetValue(point.Unit ?? "", out Run[]? runs))
        {
            runsByUnit[point.Unit ?? ""] = runs = new Run[Witnesses.Length];
        }

        ReadOnlySpan<double> values = [a, b, c, d];
        for (int sensor = 0; sensor < runs.Length; sensor++)
        {
            ref Run run = ref runs[sensor];
            run.Add(values[sensor], values[Witnesses[sensor].Sensor], time, count - 1);
            if (run.IsDead || run.Rows >= LeastRows && IsStuck(run, sensor, time))
            {
                for (long row = run.IsDead ? count - 1 : Math.Max(run.FirstRow, count - Delay); row < count; row++)
                {
                    waiting[row % Delay].Dead ??= waiting[row % Delay].Point.Unit == point.Unit ? sensor : null;
                }

                run.IsDead = true;
            }
        }
    }

    private static bool IsStuck(in Run run, int sensor, DateTime now)
    {
        double hours = Math.Abs((now - run.Start).TotalHours);

        // A sensor that changed in most of its rows would stay put this long by chance less than once in a billion runs.
        double liveliness = run.Changes / (run.RowsBefore + 2.0);
        return (hours >= LeastHours && liveliness > 0.5 && Math.Pow(1 - liveliness, run.Rows) < 1e-9)
            || (hours >= Witnesses[sensor].Hours && run.WitnessHigh - run.WitnessLow >= Witnesses[sensor].Swing);
    }

    /// <summary>The latest stretch of equal readings from one sensor.</summary>
    private struct Run
    {
        public double Value, WitnessLow, WitnessHigh;
        public long FirstRow, Rows, RowsBefore, Changes;
        public DateTime Start;
        public bool IsDead;

        public void Add(double value, double witness, DateTime time, long row)
        {
            if (value != Value)
            {
                (RowsBefore, Changes) = IsDead ? (RowsBefore, Changes) : (RowsBefore + Rows, Changes + (Rows > 0 ? 1 : 0));
                (Value, FirstRow, Rows, Start, IsDead) = (value, row, 0, time, false);
                (WitnessLow, WitnessHigh) = (double.PositiveInfinity, double.NegativeInfinity);
            }

            Rows++;

            // A fault code from the witness is no swing.
            if (witness is >= Screen.Coldest and <= Measures.Unit.ZeroCelsius + 60)
            {
                (WitnessLow, WitnessHigh) = (Math.Min(WitnessLow, witness), Math.Max(WitnessHigh, witness));
            }
        }
    }
}
