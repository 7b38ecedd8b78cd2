namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A number that depends on a sweep's two unknowns: A·a + B·b + C.</summary>
internal readonly record struct Affine(double A, double B, double C)
{
    public double At(double a, double b) => (A * a) + (B * b) + C;

    /// <summary>The same number after the unknowns are replaced.</summary>
    public Affine Substitute(in Affine a, in Affine b) =>
        new((A * a.A) + (B * b.A), (A * a.B) + (B * b.B), At(a.C, b.C));
}

/// <summary>
/// Every state that the beam to the left of a section allows: P + a·U + b·V. Supports and hinges trade one unknown
/// for another, and the sweep remembers how to get the earlier unknowns back.
/// </summary>
internal struct Sweep(State metric)
{
    // A free left end: any deflection and rotation, no forces.
    public State U = new(1 / Math.Sqrt(metric.W), 0, 0, 0);
    public State V = new(0, 1, 0, 0);
    public State P;

    private Affine earlierA = new(1, 0, 0);
    private Affine earlierB = new(0, 1, 0);

    public readonly State At(double a, double b) => P + (a * U) + (b * V);

    /// <summary>The unknowns as they were at the last <see cref="Mark"/>.</summary>
    public readonly (double A, double B) Earlier(double a, double b) => (earlierA.At(a, b), earlierB.At(a, b));

    public void Mark() => (earlierA, earlierB) = (new(1, 0, 0), new(0, 1, 0));

    /// <summary>Lets the state jump by t·<paramref name="jump"/>, subject to held·state + give·t = target.</summary>
    public void Constrain(in State jump, in State held, double give, double target)
    {
        double size = 1 / Math.Sqrt(Inner(jump, jump));
        (double byA, double byB, double byJump) = (held.Dot(U), held.Dot(V), give * size);
        double rest = target - held.Dot(P);

        // The condition removes the unknown that it depends on most; the jump takes that one's place.
        if (Math.Abs(byJump) >= Math.Max(Math.Abs(byA), Math.Abs(byB)))
        {
            Replace(new(1, 0, 0), new(0, 1, 0), new(-byA / byJump, -byB / byJump, rest / byJump), size * jump);
        }
        else if (Math.Abs(byA) >= Math.Abs(byB))
        {
            Replace(new(-byJump / byA, -byB / byA, rest / byA), new(0, 1, 0), new(1, 0, 0), size * jump);
        }
        else
        {
            Replace(new(1, 0, 0), new(-byA / byB, -byJump / byB, rest / byB), new(0, 1, 0), size * jump);
        }

        Orthonormalize();
    }

    /// <summary>On a foundation U and V grow alike as e^αx; keeping them apart keeps a long beam accurate.</summary>
    public void Orthonormalize()
    {
        double uu = Inner(U, U);
        double overlap = Inner(U, V) / uu;
        State across = V + (-overlap * U);
        double vv = Inner(across, across);
        (double alongU, double alongV) = (Inner(P, U) / uu, Inner(P, across) / vv);
        (double scaleU, double scaleV) = (1 / Math.Sqrt(uu), 1 / Math.Sqrt(vv));
        Replace(new(scaleU, -overlap * scaleV, (overlap * alongV) - alongU), new(0, scaleV, -alongV), default, default);
    }

    /// <summary>The unknowns that leave no moment and no shear beyond the right end.</summary>
    public readonly (double A, double B) CloseFreeEnd()
    {
        double determinant = (U.M * V.Q) - (V.M * U.Q);
        (double a, double b) = (((V.M * P.Q) - (P.M * V.Q)) / determinant, ((P.M * U.Q) - (U.M * P.Q)) / determinant);
        return double.IsFinite(a + b)
            ? (a, b)
            : throw new ArithmeticException("The beam's equations have no solution.");
    }

    private readonly double Inner(in State p, in State q) => p.Times(metric).Dot(q);

    private void Replace(in Affine a, in Affine b, in Affine t, in State jump)
    {
        State u = (a.A * U) + (b.A * V) + (t.A * jump);
        State v = (a.B * U) + (b.B * V) + (t.B * jump);
        State p = At(a.C, b.C) + (t.C * jump);
        (U, V, P) = (u, v, p);
        (earlierA, earlierB) = (earlierA.Substitute(a, b), earlierB.Substitute(a, b));
    }
}
