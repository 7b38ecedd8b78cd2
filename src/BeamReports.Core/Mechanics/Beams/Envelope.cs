namespace BeamReports.Core.Mechanics.Beams;

/// <summary>The worst of several diagrams on one mesh. Sign +1 asks for the upper bound, and −1 the lower.</summary>
internal sealed class Envelope(Diagram[] cases)
{
    public Mesh Mesh => cases[0].Mesh;

    public Diagram First => cases[0];

    public double At(int sign, Station at)
    {
        double worst = double.NegativeInfinity;
        foreach (Diagram diagram in cases)
        {
            worst = Math.Max(worst, sign * diagram[at]);
        }

        return sign * worst;
    }

    public double MagnitudeAt(Station at) => Math.Max(At(1, at), -At(-1, at));

    public Extreme Peak(int sign) => Peak(sign, Mesh.All);

    public Extreme Peak(int sign, ElementRange range)
    {
        Extreme best = cases[0].Peak(sign, range);
        for (int i = 1; i < cases.Length; i++)
        {
            Extreme next = cases[i].Peak(sign, range);
            best = Extreme.Exceeds(sign * next.Value, sign * best.Value) ? next with { Case = i } : best;
        }

        return best;
    }

    /// <summary>The peak of either sign that is larger in magnitude.</summary>
    public Extreme Largest() => Extreme.Larger(Peak(1), Peak(-1));
}
