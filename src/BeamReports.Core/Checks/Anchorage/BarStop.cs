using BeamReports.Core.Formulas;

namespace BeamReports.Core.Checks.Anchorage;

/// <summary>A place where some bars of a face stop, and how far past it they must run.</summary>
/// <param name="Bond">Of the bars that stop.</param>
internal sealed record BarStop(int Sign, double X, BarBond Bond)
{
    /// <summary>Back to the section where the other bars suffice; negative if that lies beyond the place.</summary>
    public double ToCutOff { get; init; }

    /// <summary>Back to where the bars are used most.</summary>
    public double ToPeak { get; init; }

    /// <summary>The largest along an inclined section from that cut-off.</summary>
    public double Shear { get; init; }

    public double Intensity { get; init; }

    public double EffectiveDepth { get; init; }

    /// <summary>Where the bars beyond are other bars, not some of the same, the length of their lap; else 0.</summary>
    public double Lap { get; init; }

    public double Shift => Codes.Sp63.Bond.Extension<Real>(Shear, Intensity, EffectiveDepth, Bond.Diameter).Value;

    public double Extension => Math.Max(Math.Max(Shift - ToCutOff, Bond.FullLength - ToPeak), Lap);
}
