namespace BeamReports.Core.Mechanics.Beams;

/// <summary>Finds by damped Newton steps the compatible moments of a beam with a nonlinear section law.</summary>
/// <param name="momentScale">A moment that is significant for this beam; an unloaded one converges against it.</param>
internal sealed class NonlinearSolver(BeamSolver solver, double momentScale)
{
    private const double Tolerance = 1e-7;
    private const int MostSteps = 600;

    // A solution at the very birth of a crack sits on a kink.
    // There steps grow back slowly, and in the end a looser tolerance serves.
    private const int BriskSteps = 20;
    private const int StrictSteps = 150;
    private const double LooseTolerance = 1e-4;
    private const double LeastDamping = 1e-4;

    private readonly Mesh mesh = solver.Structure.Mesh;
    private readonly bool determinate = solver.Structure.IsDeterminate;
    private readonly Diagram trial = new(solver.Structure.Mesh);
    private readonly double[] lastChange = new double[solver.Structure.Mesh.Count];

    /// <summary>The tangent at the last solution.</summary>
    public Compliance Compliance { get; } = new(solver.Structure.Mesh);

    /// <param name="start">Moments in equilibrium with the loading, such as the elastic ones.</param>
    /// <param name="zonesFor">The zones of the law under trial moments.</param>
    /// <returns>Null if it does not converge.</returns>
    public Solution? Solve(Loading loading, Diagram start, Func<Diagram, List<Zone>> zonesFor, SectionLaw law)
    {
        var solution = new Solution(new Diagram(mesh), new Diagram(mesh));
        start.Pieces.CopyTo(trial.Pieces, 0);
        Array.Clear(lastChange);
        double damping = 1;
        for (int step = 0; step < MostSteps; step++)
        {
            Compliance.Linearize(trial, zonesFor(trial), law);
            solver.Solve(loading, Compliance, solution);
            double tolerance = step < StrictSteps ? Tolerance : LooseTolerance;
            if (determinate || HasSettled(solution.Moment, tolerance, out bool turnedBack))
            {
                return solution;
            }

            // Steps that undo each other straddle the solution, so they are halved until they stop doing so.
            double regrowth = step < BriskSteps ? 1.3 : 1.05;
            damping = turnedBack ? Math.Max(damping / 2, LeastDamping) : Math.Min(damping * regrowth, 1);
            for (int e = 0; e < mesh.Count; e++)
            {
                trial.Pieces[e] += damping * (solution.Moment.Pieces[e] - trial.Pieces[e]);
            }
        }

        return null;
    }

    private bool HasSettled(Diagram moment, double tolerance, out bool turnedBack)
    {
        (double largest, double largestChange, double overlap, double lastSize) = (momentScale, 0, 0, 0);
        for (int e = 0; e < mesh.Count; e++)
        {
            double value = moment.Pieces[e].At(0.5);
            double change = value - trial.Pieces[e].At(0.5);
            (largest, largestChange) = (Math.Max(largest, Math.Abs(value)), Math.Max(largestChange, Math.Abs(change)));
            (overlap, lastSize) = (overlap + (change * lastChange[e]), lastSize + (lastChange[e] * lastChange[e]));
            lastChange[e] = change;
        }

        turnedBack = overlap < -0.4 * lastSize;
        return largestChange <= tolerance * largest;
    }
}
