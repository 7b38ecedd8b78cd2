namespace BeamReports.Core.Mechanics.Beams;

/// <summary>The worst of several diagrams on one mesh. A sign of +1 asks for the upper bound and −1 for the lower.</summary>
internal sealed class Envelope(Diagram[] cases)
{
    // Where the signs of the parts are read. Not at the very ends, where a part may be exactly zero.
    private static readonly double[] Probes = [0.01, 0.5, 0.99];

    public Mesh Mesh => cases[0].Mesh;

    public Diagram First => cases[0];

    /// <summary>The envelope of a diagram that always acts and of parts that may each act or not.</summary>
    public static Envelope Superposed(Diagram always, Diagram[] parts)
    {
        if (parts.Length <= 1)
        {
            return new Envelope([.. parts.Select(part => always + part), always]);
        }

        Diagram Worst(int sign, double t) => Diagram.Build(always.Mesh, element =>
        {
            Quintic sum = always.Pieces[element];
            foreach (Diagram part in parts)
            {
                if (sign * part.Pieces[element].At(t) > 0)
                {
                    sum += part.Pieces[element];
                }
            }

            return sum;
        });

        return new Envelope([.. Probes.Select(t => Worst(1, t)), .. Probes.Select(t => Worst(-1, t))]);
    }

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
