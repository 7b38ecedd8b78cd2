using BeamReports.Core.Mechanics.Torsion;
using MathNet.Numerics.LinearAlgebra;

namespace BeamReports.Benchmarks;

/// <summary>
/// The strip model taken straight from its energy: seven unknowns a strip, and a dense factorization of every harmonic.
/// </summary>
internal sealed class DenseTorsion(IReadOnlyList<Strip> strips, double length)
{
    private const int PerStrip = 7;

    private enum Unknown
    {
        JointX,
        JointY,
        JointZ,
        JointTurn,
        BarAlong,
        BarAcross,
        BarTurn,
    }

    private int Size => PerStrip * strips.Count;

    public double Stiffness(int harmonics)
    {
        Matrix<double> transverse = Transverse();
        Matrix<double> condensed = WithBars(transverse / 3, 2 / length, 0);
        for (int k = 1; k <= harmonics; k++)
        {
            double alpha = 2 * Math.PI * k / length;
            Matrix<double> harmonic = WithBars(transverse.Clone(), alpha, alpha);
            condensed -= 2 / Math.Pow(Math.PI * k, 2) * (transverse * harmonic.Cholesky().Solve(transverse));
        }

        Dictionary<int, double> imposed = new() { [At(0, Unknown.JointX)] = 0 };
        foreach ((int s, Strip strip) in strips.Index().Where(pair => pair.Item.IsUncracked))
        {
            double Shift(Corner direction) => ((direction.Z * strip.Middle.Y) - (direction.Y * strip.Middle.Z)) / 2;
            imposed[At(s, Unknown.BarAlong)] = Shift(strip.Tangent);
            imposed[At(s, Unknown.BarAcross)] = Shift(strip.Normal);
            imposed[At(s, Unknown.BarTurn)] = 0.5;
        }

        static double Identity(int i, int j) => i == j ? 1 : 0;
        double Entry(int i, int j) => imposed.ContainsKey(i) ? Identity(i, j) : condensed[i, j];
        Matrix<double> system = Matrix<double>.Build.Dense(Size, Size, Entry);
        Vector<double> amplitudes = system.Solve(Vector<double>.Build.Dense(Size, i => imposed.GetValueOrDefault(i)));
        return length * (amplitudes * (condensed * amplitudes));
    }

    /// <summary>Adds rigidity × strain² for a strain that is a weighted sum of unknowns.</summary>
    private static void AddSquare(Matrix<double> matrix, double rigidity, params (int Index, double Weight)[] strain)
    {
        foreach ((int i, double first) in strain)
        {
            foreach ((int j, double second) in strain)
            {
                matrix[i, j] += rigidity * first * second;
            }
        }
    }

    private int At(int strip, Unknown unknown) => (strip % strips.Count * PerStrip) + (int)unknown;

    private Matrix<double> Transverse()
    {
        Matrix<double> matrix = Matrix<double>.Build.Dense(Size, Size);
        foreach ((int s, Strip strip) in strips.Index())
        {
            double c = strip.Width / 2;
            foreach ((int joint, int side) in ((int, int)[])[(s, -1), (s + 1, 1)])
            {
                (int y, int z) = (At(joint, Unknown.JointY), At(joint, Unknown.JointZ));
                (int along, int across) = (At(s, Unknown.BarAlong), At(s, Unknown.BarAcross));
                (int jointTurn, int barTurn) = (At(joint, Unknown.JointTurn), At(s, Unknown.BarTurn));
                double extension = strip.TransverseExtension / c;
                double lever = -side * c / 2;
                AddSquare(matrix, extension, (y, strip.Tangent.Y), (z, strip.Tangent.Z), (along, -1));

                // A cantilever's 12δ² − 12σcδβ + 4c²β² is 12(δ − σcβ/2)² + c²β².
                AddSquare(
                    matrix, 12 * strip.TransverseBending / (c * c * c),
                    (y, strip.Normal.Y), (z, strip.Normal.Z), (across, -1), (barTurn, lever), (jointTurn, lever));
                AddSquare(matrix, strip.TransverseBending / c, (jointTurn, 1), (barTurn, -1));
            }
        }

        return matrix;
    }

    private Matrix<double> WithBars(Matrix<double> matrix, double rate, double alpha)
    {
        foreach ((int s, Strip strip) in strips.Index())
        {
            (int start, int end, double b) = (At(s, Unknown.JointX), At(s + 1, Unknown.JointX), strip.Width);
            AddSquare(matrix, strip.Shear, (start, -1 / b), (end, 1 / b), (At(s, Unknown.BarAlong), rate));
            AddSquare(matrix, strip.Torsion, (At(s, Unknown.BarTurn), rate));
            AddSquare(matrix, strip.Axial, (start, alpha / 2), (end, alpha / 2));
            AddSquare(matrix, strip.InPlaneBending, (start, -alpha / b), (end, alpha / b));
            AddSquare(matrix, strip.OutOfPlaneBending, (At(s, Unknown.BarAcross), alpha * alpha));
        }

        return matrix;
    }
}
