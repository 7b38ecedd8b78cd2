namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>The forces along one lengthwise cut of a block, as series.</summary>
/// <param name="Terms">The linear term (for τ, the constant one), then the harmonics.</param>
internal sealed record Cut(double Length, EdgeForces[] Terms)
{
    /// <summary>The forces at x, and T: the shear flow summed from the block's start to x.</summary>
    public (EdgeForces Forces, double Total) At(double x)
    {
        double ramp = (2 * x / Length) - 1;
        (double flow, double horizontal, double vertical, double moment) = Terms[0];
        (horizontal, vertical, moment) = (horizontal * ramp, vertical * ramp, moment * ramp);
        double total = flow * x;
        double firstAlpha = 2 * Math.PI / Length;
        (double stepSin, double stepCos) = Math.SinCos(firstAlpha * x);
        (double sin, double cos) = (0, 1);
        for (int k = 1; k < Terms.Length; k++)
        {
            (sin, cos) = ((sin * stepCos) + (cos * stepSin), (cos * stepCos) - (sin * stepSin));
            EdgeForces term = Terms[k];
            flow += term.Flow * cos;
            total += term.Flow * sin / (k * firstAlpha);
            horizontal += term.Horizontal * sin;
            vertical += term.Vertical * sin;
            moment += term.Moment * sin;
        }

        return (new EdgeForces(flow, horizontal, vertical, moment), total);
    }
}
