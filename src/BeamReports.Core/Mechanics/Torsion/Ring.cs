using MathNet.Numerics.LinearAlgebra;

namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>
/// The stiffness of a ring of strips. Each strip has four unknowns: the axial displacement U of its start edge, and
/// its bar's displacements v along the wall and w across it and rotation θ. A joint's own displacement and rotation
/// meet only its two cantilevers, in every harmonic alike, so they are eliminated: the cantilevers act in series.
/// </summary>
internal sealed class Ring
{
    public const int U = 0;
    public const int V = 1;
    public const int W = 2;
    public const int Theta = 3;
    public const int PerStrip = 4;

    private readonly int[] profile;

    // For each joint: H, S and m on the strip that starts there, from v, w and θ of the strip before and of that strip.
    private readonly Matrix<double>[] jointForces;

    public Ring(IReadOnlyList<Strip> strips)
    {
        Strips = strips;
        profile = [.. Enumerable.Range(0, Size).Select(FirstColumn)];
        Transverse = NewMatrix();
        jointForces = new Matrix<double>[strips.Count];
        for (int joint = 0; joint < strips.Count; joint++)
        {
            (Strip before, Strip after) = (strips[(joint + strips.Count - 1) % strips.Count], strips[joint]);
            Matrix<double> gap = EdgeMotion(before, 1).Append(-EdgeMotion(after, -1));
            jointForces[joint] = (Flexibility(before, 1) + Flexibility(after, -1)).Cholesky().Solve(gap);
            Matrix<double> stiffness = gap.TransposeThisAndMultiply(jointForces[joint]);
            for (int i = 0; i < 6; i++)
            {
                for (int j = 0; j <= i; j++)
                {
                    Transverse[AtJoint(joint, i), AtJoint(joint, j)] += stiffness[i, j];
                }
            }
        }
    }

    public IReadOnlyList<Strip> Strips { get; }

    public int Size => PerStrip * Strips.Count;

    /// <summary>The cantilevers' stiffness per unit length of the block.</summary>
    public ProfileMatrix Transverse { get; }

    public ProfileMatrix NewMatrix() => new(profile);

    /// <summary>The number of an unknown. The strip after the last is the first.</summary>
    public int Index(int strip, int unknown) => (strip % Strips.Count * PerStrip) + unknown;

    /// <summary>
    /// Adds the bars' stiffness against shear and twist, for a term whose slope is <paramref name="rate"/> times its
    /// amplitude.
    /// </summary>
    public void AddShearAndTwist(ProfileMatrix matrix, double rate)
    {
        for (int s = 0; s < Strips.Count; s++)
        {
            Strip strip = Strips[s];
            (int start, int end, int v) = (Index(s, U), Index(s + 1, U), Index(s, V));
            double perWidth = strip.Shear / strip.Width;
            AddPair(matrix, start, end, perWidth / strip.Width, -perWidth / strip.Width);
            matrix[v, start] -= rate * perWidth;
            matrix[v, end] += rate * perWidth;
            matrix[v, v] += rate * rate * strip.Shear;
            matrix[Index(s, Theta), Index(s, Theta)] += rate * rate * strip.Torsion;
        }
    }

    /// <summary>Sets the matrix to the factorized stiffness of the harmonic with this wave number.</summary>
    public void FactorizeHarmonic(ProfileMatrix matrix, double alpha)
    {
        matrix.CopyFrom(Transverse);
        AddShearAndTwist(matrix, alpha);
        double squared = alpha * alpha;
        for (int s = 0; s < Strips.Count; s++)
        {
            Strip strip = Strips[s];
            double axial = squared * strip.Axial / 4;
            double bending = squared * strip.InPlaneBending / (strip.Width * strip.Width);
            AddPair(matrix, Index(s, U), Index(s + 1, U), axial + bending, axial - bending);
            matrix[Index(s, W), Index(s, W)] += squared * squared * strip.OutOfPlaneBending;
        }

        matrix.Factorize();
    }

    /// <summary>The forces on a strip's start edge that one term's amplitudes give.</summary>
    /// <param name="rate">The term's slope over its amplitude.</param>
    /// <param name="alpha">Its wave number; 0 for the linear term.</param>
    public EdgeForces ForcesOn(int strip, double[] amplitudes, double rate, double alpha)
    {
        Span<double> forces = stackalloc double[3];
        for (int i = 0; i < 18; i++)
        {
            forces[i / 6] += jointForces[strip][i / 6, i % 6] * amplitudes[AtJoint(strip, i % 6)];
        }

        Strip own = Strips[strip];
        (double start, double end) = (amplitudes[Index(strip, U)], amplitudes[Index(strip + 1, U)]);
        (double u, double psi) = ((start + end) / 2, (end - start) / own.Width);
        double flow = (alpha * alpha * ((own.Axial * u / 2) - (own.InPlaneBending * psi / own.Width)))
            - (own.Shear / own.Width * (psi + (rate * amplitudes[Index(strip, V)])));
        return new EdgeForces(flow, forces[0], forces[1], forces[2]);
    }

    private static void AddPair(ProfileMatrix matrix, int first, int second, double own, double mutual)
    {
        matrix[first, first] += own;
        matrix[second, second] += own;
        matrix[first, second] += mutual;
    }

    /// <summary>A row reaches back to the strip before its own; the last strip's rows close the ring.</summary>
    private int FirstColumn(int row)
    {
        if (row >= Size - PerStrip)
        {
            return 0;
        }

        int stripBefore = ((row / PerStrip) - 1) * PerStrip;
        return Math.Max(stripBefore + Math.Min(row % PerStrip, V), 0);
    }

    /// <summary>Turns components along the strip, across it and about x into those along y, z and about x.</summary>
    private static Matrix<double> Rotation(Strip strip) => Matrix<double>.Build.DenseOfRowArrays(
        [strip.Tangent.Y, strip.Normal.Y, 0],
        [strip.Tangent.Z, strip.Normal.Z, 0],
        [0, 0, 1]);

    /// <summary>How an unloaded edge moves with v, w and θ. The side is −1 at the start and 1 at the end.</summary>
    private static Matrix<double> EdgeMotion(Strip strip, int side) =>
        Rotation(strip) * Matrix<double>.Build.DenseOfRowArrays([1, 0, 0], [0, 1, side * strip.Width / 2], [0, 0, 1]);

    private static Matrix<double> Flexibility(Strip strip, int side)
    {
        (double c, double d) = (strip.Width / 2, strip.TransverseBending);
        double coupling = side * c * c / (2 * d);
        Matrix<double> local = Matrix<double>.Build.DenseOfRowArrays(
            [c / strip.TransverseExtension, 0, 0],
            [0, c * c * c / (3 * d), coupling],
            [0, coupling, c / d]);
        Matrix<double> rotation = Rotation(strip);
        return rotation * local * rotation.Transpose();
    }

    /// <summary>The i-th of the six unknowns that meet at a joint.</summary>
    private int AtJoint(int joint, int i) => Index(joint + Strips.Count - 1 + (i / 3), V + (i % 3));
}

/// <summary>
/// Per unit length of a wall's edge: the shear flow τ along x, H along y, S along z, and the moment m about x.
/// </summary>
internal readonly record struct EdgeForces(double Flow, double Horizontal, double Vertical, double Moment);
