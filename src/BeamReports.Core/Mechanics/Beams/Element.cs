using System.Runtime.CompilerServices;

namespace BeamReports.Core.Mechanics.Beams;

/// <summary>Deflection (down), rotation (clockwise), moment (sagging) and shear (its slope) at a section.</summary>
internal readonly record struct State(double W, double Theta, double M, double Q)
{
    public static State operator +(in State p, in State q) => new(p.W + q.W, p.Theta + q.Theta, p.M + q.M, p.Q + q.Q);

    public static State operator *(double k, in State q) => new(k * q.W, k * q.Theta, k * q.M, k * q.Q);

    public double Dot(in State q) => (W * q.W) + (Theta * q.Theta) + (M * q.M) + (Q * q.Q);

    public State Times(in State q) => new(W * q.W, Theta * q.Theta, M * q.M, Q * q.Q);
}

/// <summary>What acts on an element whatever its state: a load, a curvature and a shear strain.</summary>
internal readonly record struct Imposed(Quad Load, Quad Curvature, double ShearStrain);

/// <summary>
/// Carries a state across one element by collocation of w″ = −(f·M + κ₀) and M″ = k·w − q. That is exact for a
/// prismatic element without foundation, and of the eighth order otherwise.
/// </summary>
internal readonly struct Element(double length, Quad flexibility, double foundation)
{
    private const int MostFoundationPasses = 60;

    public State Across(in State start, in Imposed imposed)
    {
        Bend(start, imposed, out Quad curvature, out Quad netLoad);
        return new State(
            start.W + (length * (start.Theta + imposed.ShearStrain - (length * Gauss.LeverWeights.Dot(curvature)))),
            start.Theta - (length * Gauss.Weights.Dot(curvature)),
            start.M + (length * (start.Q - (length * Gauss.LeverWeights.Dot(netLoad)))),
            start.Q - (length * Gauss.Weights.Dot(netLoad)));
    }

    public (Quintic Deflection, Quintic Moment) Within(in State start, in Imposed imposed)
    {
        Bend(start, imposed, out Quad curvature, out Quad netLoad);
        return (
            Gauss.Integrate(start.W, (start.Theta + imposed.ShearStrain) * length, -length * length * curvature),
            Gauss.Integrate(start.M, start.Q * length, -length * length * netLoad));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Bend(in State start, in Imposed imposed, out Quad curvature, out Quad netLoad)
    {
        netLoad = imposed.Load;
        curvature = CurvatureUnder(start, netLoad, imposed);
        if (foundation > 0)
        {
            AddFoundation(start, imposed, ref curvature, ref netLoad);
        }
    }

    // Elements are short against the foundation's wavelength, so each pass gains about three digits.
    private void AddFoundation(in State start, in Imposed imposed, ref Quad curvature, ref Quad netLoad)
    {
        Quad straight = Quad.Line(start.W, (start.Theta + imposed.ShearStrain) * length);
        for (int pass = 0; pass < MostFoundationPasses; pass++)
        {
            Quad pressure = foundation * (straight - (length * length * Gauss.IntegrateTwice(curvature)));
            Quad change = imposed.Load - pressure - netLoad;
            netLoad = imposed.Load - pressure;
            curvature = CurvatureUnder(start, netLoad, imposed);
            if (change.Dot(change) <= 1e-26 * (pressure.Dot(pressure) + netLoad.Dot(netLoad)))
            {
                return;
            }
        }

        throw new ArithmeticException("An element is too long for its foundation.");
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Quad CurvatureUnder(in State start, in Quad netLoad, in Imposed imposed)
    {
        Quad moment = Quad.Line(start.M, start.Q * length) - (length * length * Gauss.IntegrateTwice(netLoad));
        return (flexibility * moment) + imposed.Curvature;
    }
}
