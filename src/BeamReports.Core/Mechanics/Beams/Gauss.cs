using MathNet.Numerics.Integration;
using MathNet.Numerics.LinearAlgebra;

namespace BeamReports.Core.Mechanics.Beams;

/// <summary>
/// Four-point Gauss collocation on 0 ≤ t ≤ 1: a <see cref="Quad"/> stands for the cubic through its values.
/// </summary>
internal static class Gauss
{
    private static readonly GaussLegendreRule Rule = new(0, 1, 4);

    public static readonly Quad Points = Tabulate(Rule.GetAbscissa);
    public static readonly Quad Weights = Tabulate(Rule.GetWeight);

    /// <summary>The weights of ∫(1 − t)·f dt, the double integral over the whole element.</summary>
    public static readonly Quad LeverWeights = Weights * (Quad.All(1) - Points);

    private static readonly Matrix<double> ToPowers =
        Matrix<double>.Build.Dense(4, 4, (i, j) => Math.Pow(Points[i], j)).Inverse();

    private static readonly Quad Power0 = Row(0), Power1 = Row(1), Power2 = Row(2), Power3 = Row(3);
    private static readonly Quad Twice0 = TwiceAt(Points.A), Twice1 = TwiceAt(Points.B);
    private static readonly Quad Twice2 = TwiceAt(Points.C), Twice3 = TwiceAt(Points.D);
    private static readonly Quad InverseWeights = Tabulate(i => 1 / Weights[i]);

    /// <summary>The double integral from 0, at the Gauss points.</summary>
    public static Quad IntegrateTwice(in Quad f) => new(Twice0.Dot(f), Twice1.Dot(f), Twice2.Dot(f), Twice3.Dot(f));

    /// <summary>The polynomial with this value and slope at 0, and this second derivative.</summary>
    public static Quintic Integrate(double value, double slope, in Quad second) => new(
        value,
        slope,
        Power0.Dot(second) / 2,
        Power1.Dot(second) / 6,
        Power2.Dot(second) / 12,
        Power3.Dot(second) / 20);

    /// <summary>The cubic that integrates against any other cubic as a unit spike at t would.</summary>
    public static Quad Spike(double t) => InverseWeights * (Power0 + (t * (Power1 + (t * (Power2 + (t * Power3))))));

    private static Quad Tabulate(Func<int, double> value) => new(value(0), value(1), value(2), value(3));

    private static Quad Row(int power) => Tabulate(j => ToPowers[power, j]);

    private static Quad TwiceAt(double t) =>
        t * t * ((0.5 * Power0) + (t / 6 * Power1) + (t * t / 12 * Power2) + (t * t * t / 20 * Power3));
}
