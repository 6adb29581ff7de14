namespace HxOptimize.Optimization;

/// <summary>
/// The Nelder–Mead method, for optima on a kink or at the edge of a model's range, where derivatives mislead. A vertex is
/// scored at the feasible point that it restores to.
/// </summary>
internal sealed class SimplexSearch(NonlinearProgram program, Restoration restoration, Point best)
{
    private const double NoGain = 1e-11;

    private readonly int size = program.Sampled;
    private readonly Point trial = program.NewPoint();

    /// <summary>Improves the point in place. True if a fresh simplex, shrunk from a wide start to nothing, then finds no better.</summary>
    public bool Run()
    {
        double first = Math.Abs(best.Objective);
        for (int restart = 0; restart < 12; restart++)
        {
            double before = best.Objective;
            Shrink(restart % 2 == 0 ? 0.03 : -0.002);
            double gain = before - best.Objective;
            if (restart > 0 && gain <= NoGain * Math.Max(Math.Abs(best.Objective), 1e-3 * first))
            {
                return true;
            }
        }

        return false;
    }

    private void Shrink(double width)
    {
        double[][] vertices = new double[size + 1][];
        double[] scores = new double[size + 1];
        for (int index = 0; index <= size; index++)
        {
            vertices[index] = best.X[..size];
        }

        for (int axis = 0; axis < size; axis++)
        {
            double moved = vertices[axis][axis] + width;
            vertices[axis][axis] += moved < program.Lower[axis] || moved > program.Upper[axis] ? -width : width;
        }

        for (int index = 0; index <= size; index++)
        {
            scores[index] = Score(vertices[index]);
        }

        double[] centre = new double[size];
        double[] first = new double[size];
        double[] second = new double[size];
        for (int turn = 0; turn < 150 * size; turn++)
        {
            Array.Sort(scores, vertices);
            if (scores[size] - scores[0] <= 0.01 * NoGain * Math.Abs(scores[0]) || Dense.SquaredDistance(vertices[0], vertices[size]) < 1e-26)
            {
                return;
            }

            Array.Clear(centre);
            for (int index = 0; index < size; index++)
            {
                Dense.AddTo(centre, 1.0 / size, vertices[index]);
            }

            double reflected = Score(Along(centre, vertices[size], -1, first));
            double share = reflected < scores[0] ? -2 : reflected < scores[size - 1] ? 0 : reflected < scores[size] ? -0.5 : 0.5;
            double other = share == 0 ? double.PositiveInfinity : Score(Along(centre, vertices[size], share, second));
            if (Math.Min(reflected, other) < scores[size])
            {
                (other < reflected ? second : first).CopyTo(vertices[size], 0);
                scores[size] = Math.Min(reflected, other);
                continue;
            }

            for (int index = 1; index <= size; index++)
            {
                scores[index] = Score(Along(vertices[0], vertices[index], 0.5, vertices[index]));
            }
        }
    }

    private static double[] Along(double[] from, double[] to, double share, double[] result)
    {
        for (int axis = 0; axis < from.Length; axis++)
        {
            result[axis] = from[axis] + (share * (to[axis] - from[axis]));
        }

        return result;
    }

    private double Score(double[] vertex)
    {
        for (int axis = 0; axis < size; axis++)
        {
            trial.X[axis] = Math.Clamp(vertex[axis], program.Lower[axis], program.Upper[axis]);
        }

        program.Complete(trial.X);
        program.Evaluate(trial.X, trial.Values);
        if (!restoration.Run(trial))
        {
            return double.PositiveInfinity;
        }

        if (trial.Objective < best.Objective)
        {
            best.CopyFrom(trial);
        }

        // The charge for straying keeps the simplex beside the constraints, where it has a shape.
        return trial.Objective + (Math.Abs(trial.Objective) * Dense.SquaredDistance(vertex, trial.X));
    }
}
