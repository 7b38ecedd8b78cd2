namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>
/// A hollow block between two normal cracks, twisted through the uncracked part of its ends. Each displacement is a
/// linear term plus harmonics. The harmonics couple only with the linear term, so they are eliminated one by one.
/// </summary>
internal sealed class CrackedBlock
{
    /// <summary>Bounds the time of one solution.</summary>
    public const int MostHarmonics = 2000;

    private const int FewestHarmonics = 100;

    private readonly Ring ring;

    // The linear term for a twist of 1 rad, and the part of it that is not a rigid turn of the whole section.
    private readonly double[] linearTerm;
    private readonly double[] distortion;

    public CrackedBlock(StripLayout layout, double length)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, LongestBlock(layout.ThinnestWall));
        (Layout, Length, ring) = (layout, length, new Ring(layout.Strips));
        Harmonics = Math.Max(FewestHarmonics, (int)Math.Ceiling(2 * length / layout.ThinnestWall));

        // A rigid turn strains no cantilever.
        // Solving for the departure from it keeps their great stiffness out of the sums.
        ProfileMatrix bars = ring.NewMatrix();
        ring.AddShearAndTwist(bars, 2 / length);
        double[] turn = RigidTurn();
        double[] turnForces = bars.Times(turn, 1);
        bool IsFree(int i) => i % Ring.PerStrip == Ring.U || !ring.Strips[i / Ring.PerStrip].IsUncracked;
        int[] free = [.. Enumerable.Range(1, ring.Size - 1).Where(IsFree)];
        double[] solution = [.. free.Select(i => -turnForces[i])];
        ProfileMatrix condensed = Condense(bars, free);
        condensed.Factorize();
        condensed.Solve(solution, 1);

        distortion = new double[ring.Size];
        for (int i = 0; i < free.Length; i++)
        {
            distortion[free[i]] = solution[i];
        }

        linearTerm = [.. turn.Zip(distortion, (rigid, rest) => rigid + rest)];
        Stiffness = length * linearTerm.Zip(turnForces, (amplitude, force) => amplitude * force).Sum();
    }

    public StripLayout Layout { get; }

    public double Length { get; }

    public int Harmonics { get; }

    /// <summary>The torque that twists the block by 1 rad.</summary>
    public double Stiffness { get; }

    public static double LongestBlock(double thinnestWall) => MostHarmonics * thinnestWall / 2;

    /// <summary>The part of the torque that the strips carry in St Venant torsion, as a mean over the length.</summary>
    public double StripTorque(double torque)
    {
        double PerTurn(Strip strip, int s) => strip.Torsion * 2 * linearTerm[ring.Index(s, Ring.Theta)] / Length;
        return ring.Strips.Select(PerTurn).Sum() * torque / Stiffness;
    }

    /// <summary>The forces on each wall at its corner.</summary>
    public IReadOnlyList<Cut> Cuts(double torque)
    {
        double twist = torque / Stiffness;
        double[] amplitudes = [.. distortion.Select(amplitude => amplitude * twist)];
        double[] load = ring.Transverse.Times(amplitudes, 1);
        double[] whole = [.. linearTerm.Select(amplitude => amplitude * twist)];
        Cut[] cuts = [.. Layout.FirstStrips.Select(_ => new Cut(Length, new EdgeForces[Harmonics + 1]))];
        ProfileMatrix matrix = ring.NewMatrix();
        for (int k = 0; k <= Harmonics; k++)
        {
            Cancellation.Checkpoint();
            double alpha = WaveNumber(k);
            if (k > 0)
            {
                Array.Clear(amplitudes);
                ProfileMatrix.AddScaled(amplitudes, load, 2 / (Math.PI * k));
                ring.FactorizeHarmonic(matrix, alpha);
                matrix.Solve(amplitudes, 1);
            }

            double[] term = k == 0 ? whole : amplitudes;
            double rate = k == 0 ? 2 / Length : alpha;
            for (int j = 0; j < cuts.Length; j++)
            {
                cuts[j].Terms[k] = ring.ForcesOn(Layout.FirstStrips[j], term, rate, alpha);
            }
        }

        return cuts;
    }

    private double WaveNumber(int harmonic) => 2 * Math.PI * harmonic / Length;

    /// <summary>Every strip turned by half a radian about the origin.</summary>
    private double[] RigidTurn() =>
    [
        .. ring.Strips.SelectMany(strip => (double[])
        [
            0,
            ((strip.Tangent.Z * strip.Middle.Y) - (strip.Tangent.Y * strip.Middle.Z)) / 2,
            ((strip.Normal.Z * strip.Middle.Y) - (strip.Normal.Y * strip.Middle.Z)) / 2,
            0.5,
        ]),
    ];

    /// <summary>
    /// The linear term's stiffness per unit length with every harmonic eliminated, over the free unknowns.
    /// </summary>
    private ProfileMatrix Condense(ProfileMatrix bars, int[] free)
    {
        // The cantilevers do not touch U, so only the other unknowns' columns need solving for.
        int[] columns = [.. free.Where(i => i % Ring.PerStrip != Ring.U)];
        double[] unit = new double[ring.Size * columns.Length];
        for (int j = 0; j < columns.Length; j++)
        {
            unit[(columns[j] * columns.Length) + j] = 1;
        }

        double[] load = ring.Transverse.Times(unit, columns.Length);
        double[] response = new double[load.Length];
        double[] remainder = [.. unit.Select(entry => entry / 3)];
        ProfileMatrix matrix = ring.NewMatrix();
        for (int k = 1; k <= Harmonics; k++)
        {
            Cancellation.Checkpoint();
            ring.FactorizeHarmonic(matrix, WaveNumber(k));
            load.CopyTo(response, 0);
            matrix.Solve(response, columns.Length);
            ProfileMatrix.AddScaled(remainder, response, -2 / (Math.PI * k * Math.PI * k));
        }

        double[] cantilevers = ring.Transverse.Times(remainder, columns.Length);
        var condensed = new ProfileMatrix(new int[free.Length]);
        for (int j = 0; j < free.Length; j++)
        {
            int column = Array.IndexOf(columns, free[j]);
            for (int i = j; i < free.Length; i++)
            {
                condensed[i, j] = (bars.Holds(free[i], free[j]) ? bars[free[i], free[j]] : 0)
                    + (column < 0 ? 0 : cantilevers[(free[i] * columns.Length) + column]);
            }
        }

        return condensed;
    }
}
