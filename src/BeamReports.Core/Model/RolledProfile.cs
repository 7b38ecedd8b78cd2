using BeamReports.Core.Codes.Sp16;

namespace BeamReports.Core.Model;

internal enum ProfileFamily
{
    TaperedFlangeBeam,
    ParallelFlangeBeam,
    Channel,
}

/// <summary>A rolled I-beam or channel, bent about its strong axis.</summary>
public sealed class RolledProfile
{
    internal RolledProfile(
        ProfileFamily family, string name, double h, double b, double s, double t,
        double areaCm2, double inertiaCm4, double modulusCm3, double firstMomentCm3, double massPerMetre)
    {
        (Family, Name, Height, FlangeWidth, WebThickness, FlangeThickness) = (family, name, h, b, s, t);
        (Area, Inertia, SectionModulus, FirstMoment) = (areaCm2 * 1e2, inertiaCm4 * 1e4, modulusCm3 * 1e3, firstMomentCm3 * 1e3);
        MassPerMetre = massPerMetre;
    }

    public static IReadOnlyList<RolledProfile> All { get; } = [.. Gost8239.Profiles, .. Gost57837.Profiles, .. Gost8240.Profiles];

    /// <summary>In Cyrillic letters: "30", "30Б1", "20П".</summary>
    public string Name { get; }

    public Text Standard => Family switch
    {
        ProfileFamily.TaperedFlangeBeam => new("GOST 8239", "ГОСТ 8239"),
        ProfileFamily.ParallelFlangeBeam => new("GOST R 57837", "ГОСТ Р 57837"),
        _ => new("GOST 8240", "ГОСТ 8240"),
    };

    /// <summary>In kg/m.</summary>
    public double MassPerMetre { get; }

    internal ProfileFamily Family { get; }

    internal double Height { get; }

    internal double FlangeWidth { get; }

    internal double WebThickness { get; }

    internal double FlangeThickness { get; }

    internal double Area { get; }

    internal double Inertia { get; }

    internal double SectionModulus { get; }

    /// <summary>Of half the section, about the neutral axis.</summary>
    internal double FirstMoment { get; }

    public static RolledProfile Named(string name) => Catalogue.Find(All, name);

    public override string ToString() => Name;
}
