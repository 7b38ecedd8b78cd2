namespace BeamReports.Core.Mechanics.Beams;

/// <summary>Finds the maximum of a quantity that is not a polynomial, such as a stress in a tapered beam.</summary>
internal static class Scan
{
    /// <summary>Reads the ends and the middle of each element, then the crest of the parabola through them.</summary>
    public static Extreme Max(ElementRange range, Func<Station, double> value)
    {
        var best = new Extreme(double.NegativeInfinity, new Station(range.First, 0));
        for (int element = range.First; element < range.End; element++)
        {
            Cancellation.Checkpoint();
            if (Quintic.Crest(Read(element, 0), Read(element, 0.5), Read(element, 1)) is { } crest)
            {
                Read(element, crest);
            }
        }

        return best;

        double Read(int element, double t)
        {
            var at = new Station(element, t);
            double found = value(at);
            if (double.IsNaN(found))
            {
                throw new ArithmeticException("A quantity along the beam has no value.");
            }

            best = Extreme.Exceeds(found, best.Value) ? new Extreme(found, at) : best;
            return found;
        }
    }
}
