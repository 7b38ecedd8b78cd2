using BeamReports.Core.Codes.Tables;

namespace BeamReports.Core.Model;

internal enum ProfileFamily
{
    TaperedFlangeBeam,
    ParallelFlangeBeam,
    Channel,
    Monorail,
    Tube,

    /// <summary>Two channels, back to back.</summary>
    ChannelPair,
}

/// <summary>A rolled I-beam, a channel, a pair of channels or a tube, bent about its strong axis.</summary>
public sealed class RolledProfile
{
    private const string PairPrefix = "2[";

    private RolledProfile(ProfileFamily family, ProfileRow row) => (Family, Row) = (family, row);

    public static IReadOnlyList<RolledProfile> All { get; } =
    [
        .. Of(ProfileFamily.TaperedFlangeBeam, Gost8239.Rows),
        .. Of(ProfileFamily.ParallelFlangeBeam, Gost57837.Rows),
        .. Of(ProfileFamily.Channel, Gost8240.Rows),
        .. Of(ProfileFamily.Monorail, Gost19425.Rows),
        .. Of(ProfileFamily.ChannelPair, Gost8240.Rows),
        .. Of(ProfileFamily.Tube, Gost30245.Rows),
    ];

    /// <summary>In Cyrillic letters: "30", "30Б1", "20П", "24М", "2[20П". A tube is "200x100x6", with a Latin x.</summary>
    public string Name => Family == ProfileFamily.ChannelPair ? PairPrefix + Row.Name : Row.Name;

    public Text Standard => Family switch
    {
        ProfileFamily.TaperedFlangeBeam => new("GOST 8239", "ГОСТ 8239"),
        ProfileFamily.ParallelFlangeBeam => new("GOST R 57837", "ГОСТ Р 57837"),
        ProfileFamily.Monorail => new("GOST 19425", "ГОСТ 19425"),
        ProfileFamily.Tube => new("GOST 30245", "ГОСТ 30245"),
        _ => new("GOST 8240", "ГОСТ 8240"),
    };

    /// <summary>In kg/m.</summary>
    public double MassPerMetre => Pieces * Row.Mass;

    internal ProfileFamily Family { get; }

    /// <summary>As the standard lists it: for a pair, one channel.</summary>
    internal ProfileRow Row { get; }

    /// <summary>What it is called before its name.</summary>
    internal Text Kind => Family switch
    {
        ProfileFamily.Channel => new("channel", "швеллер"),
        ProfileFamily.ChannelPair => new("channels", "швеллеры"),
        ProfileFamily.Tube => new("tube", "труба"),
        _ => new("I-beam", "двутавр"),
    };

    /// <summary>
    /// "Б", "Ш", "К", "С", "М", "П" or "У"; "2[П" or "2[У" for pairs; "I" for GOST 8239; "□" for tubes.
    /// </summary>
    internal string Series => Family switch
    {
        ProfileFamily.TaperedFlangeBeam => "I",
        ProfileFamily.Tube => "□",
        ProfileFamily.ChannelPair => PairPrefix + Row.Name[^1],
        _ => Row.Name.First(char.IsUpper).ToString(),
    };

    internal bool IsIBeam => !IsOfChannels && Family != ProfileFamily.Tube;

    internal bool IsOfChannels => Family is ProfileFamily.Channel or ProfileFamily.ChannelPair;

    /// <summary>The slope of the inner face of a flange.</summary>
    internal double FlangeSlope => Family switch
    {
        ProfileFamily.TaperedFlangeBeam or ProfileFamily.Monorail => 0.12,
        _ => IsOfChannels && Row.Name.EndsWith('У') ? 0.10 : 0,
    };

    /// <summary>How many rolled pieces share the load.</summary>
    internal int Pieces => Family == ProfileFamily.ChannelPair ? 2 : 1;

    internal int WebCount => Family is ProfileFamily.ChannelPair or ProfileFamily.Tube ? 2 : 1;

    internal double Height => Row.Height;

    /// <summary>Of the whole section, as are the properties below.</summary>
    internal double FlangeWidth => Pieces * Row.Width;

    /// <summary>Of all its webs together.</summary>
    internal double WebThickness => WebCount * Row.Web;

    internal double FlangeThickness => Row.Flange;

    internal double Area => Pieces * Row.Area;

    internal double Inertia => Pieces * Row.Inertia;

    internal double SectionModulus => Pieces * Row.Modulus;

    /// <summary>Of half the section, about the neutral axis.</summary>
    internal double FirstMoment => Pieces * Row.FirstMoment;

    public static RolledProfile Named(string name) => Catalogue.Find(All, name);

    public override string ToString() => Name;

    /// <summary>The profiles of one <see cref="Series"/>, lightest first; none if there is no such series.</summary>
    internal static IEnumerable<RolledProfile> OfSeries(string series) =>
        All.Where(profile => profile.Series == series).OrderBy(profile => profile.MassPerMetre);

    private static IEnumerable<RolledProfile> Of(ProfileFamily family, string table) =>
        ProfileRow.Read(table).Select(row => new RolledProfile(family, row));
}
