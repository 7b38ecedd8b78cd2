namespace BeamReports.Core.Mechanics.Beams;

/// <summary>A point of a moment-curvature curve.</summary>
internal readonly record struct CurvePoint(double Curvature, double Moment);

/// <summary>
/// Inverts a rising moment-curvature curve by parabolas. A piece is halved, when a moment first falls in it, until its
/// parabola foretells two more points. The pieces do not depend on the order of the questions, so neither do answers.
/// </summary>
/// <param name="momentAt">The costly law.</param>
internal sealed class FlexureTable(Func<double, double> momentAt, CurvePoint first, CurvePoint last)
{
    private const double Tolerance = 4e-6;

    // A kink is never foretold. By this depth its piece is too short to matter.
    private const int MostHalvings = 24;

    private Piece? whole;

    /// <summary>The moment must lie between those of the first point and the last.</summary>
    public Flexure At(double moment)
    {
        Piece piece = whole ??= Between(first, last);
        for (int halvings = 0; halvings < MostHalvings && !piece.IsExact; halvings++)
        {
            (Piece lower, Piece upper) = piece.Halves ??= Halve(piece);
            piece = moment <= piece.Middle.Moment ? lower : upper;
        }

        return piece.At(moment);
    }

    private (Piece Lower, Piece Upper) Halve(Piece piece)
    {
        Piece lower = Between(piece.Start, piece.Middle);
        Piece upper = Between(piece.Middle, piece.End);
        bool isExact = piece.Foretells(lower.Middle) && piece.Foretells(upper.Middle);
        lower.IsExact = isExact;
        upper.IsExact = isExact;
        return (lower, upper);
    }

    private Piece Between(CurvePoint start, CurvePoint end)
    {
        double curvature = (start.Curvature + end.Curvature) / 2;
        return new Piece(start, new CurvePoint(curvature, momentAt(curvature)), end);
    }

    private sealed class Piece(CurvePoint start, CurvePoint middle, CurvePoint end)
    {
        private readonly double slope = Chord(start, middle);
        private readonly double bend = (Chord(middle, end) - Chord(start, middle)) / (end.Moment - start.Moment);

        public CurvePoint Start => start;

        public CurvePoint Middle => middle;

        public CurvePoint End => end;

        public bool IsExact { get; set; }

        public (Piece Lower, Piece Upper)? Halves { get; set; }

        public Flexure At(double moment)
        {
            double fromStart = moment - start.Moment;
            double fromMiddle = moment - middle.Moment;
            double curvature = start.Curvature + (fromStart * (slope + (bend * fromMiddle)));
            double tangent = slope + (bend * (fromStart + fromMiddle));

            // Across a sharp kink the parabola may turn back, which the curve never does.
            return new Flexure(curvature, tangent > 0 ? tangent : slope);
        }

        public bool Foretells(CurvePoint point) =>
            Math.Abs(At(point.Moment).Curvature - point.Curvature) <= Tolerance * Math.Abs(point.Curvature);

        private static double Chord(CurvePoint from, CurvePoint to) =>
            (to.Curvature - from.Curvature) / (to.Moment - from.Moment);
    }
}
