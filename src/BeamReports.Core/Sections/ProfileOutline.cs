using BeamReports.Core.Codes.Tables;
using BeamReports.Core.Model;

namespace BeamReports.Core.Sections;

/// <summary>The true outline of a profile, with its slopes and fillets, in mm from the middle of its box.</summary>
internal static class ProfileOutline
{
    private const int ArcSteps = 16;

    /// <summary>Each piece of metal, anticlockwise. A tube is its outer face.</summary>
    public static IReadOnlyList<(double X, double Y)[]> Solids(RolledProfile profile)
    {
        ProfileRow row = profile.Row;
        return profile.Family switch
        {
            ProfileFamily.Tube => [Rounded(row.Width, row.Height, row.Radius + row.Web)],
            ProfileFamily.Channel => [Channel(profile, back: -row.Width / 2)],
            ProfileFamily.ChannelPair => [Channel(profile, back: 0), Mirrored(Channel(profile, back: 0))],
            _ => [IBeam(profile)],
        };
    }

    /// <summary>The inner face of a tube, anticlockwise; empty for other profiles.</summary>
    public static (double X, double Y)[] Hollow(RolledProfile profile)
    {
        ProfileRow row = profile.Row;
        return profile.Family == ProfileFamily.Tube
            ? Rounded(row.Width - (2 * row.Web), row.Height - (2 * row.Flange), row.Radius)
            : [];
    }

    private static (double X, double Y)[] IBeam(RolledProfile profile)
    {
        (double X, double Y)[] right = OpenSide(profile, face: profile.Row.Web / 2, tip: profile.Row.Width / 2);
        return [.. right, .. Mirrored(right)];
    }

    private static (double X, double Y)[] Channel(RolledProfile profile, double back)
    {
        ProfileRow row = profile.Row;
        (double X, double Y)[] side = OpenSide(profile, face: back + row.Web, tip: back + row.Width);
        return [.. side, (back, row.Height / 2), (back, -row.Height / 2)];
    }

    /// <summary>From the tip of the bottom flange, up the web's right face, to the tip of the top flange.</summary>
    private static (double X, double Y)[] OpenSide(RolledProfile profile, double face, double tip)
    {
        ProfileRow row = profile.Row;
        double angle = Math.Atan(profile.FlangeSlope);
        double Underside(double x) => (row.Height / 2) - row.Flange + (profile.FlangeSlope * (x - ((face + tip) / 2)));
        double centreX = face + row.Radius;
        double centreY = Underside(centreX) - (row.Radius / Math.Cos(angle));
        (double X, double Y)[] upper =
        [
            .. Arc(centreX, centreY, row.Radius, from: Math.PI, to: (Math.PI / 2) + angle),
            (tip, Underside(tip)),
            (tip, row.Height / 2),
        ];
        return [.. Flipped(upper), .. upper];
    }

    private static (double X, double Y)[] Rounded(double width, double height, double radius)
    {
        (double X, double Y)[] corner = Arc((width / 2) - radius, (height / 2) - radius, radius, 0, Math.PI / 2);
        (double X, double Y)[] right = [.. Flipped(corner), .. corner];
        return [.. right, .. Mirrored(right)];
    }

    private static (double X, double Y)[] Arc(double x, double y, double radius, double from, double to) =>
    [
        .. Enumerable.Range(0, ArcSteps + 1)
            .Select(step => from + ((to - from) * step / ArcSteps))
            .Select(angle => (x + (radius * Math.Cos(angle)), y + (radius * Math.Sin(angle)))),
    ];

    private static (double X, double Y)[] Mirrored((double X, double Y)[] path) =>
        [.. Enumerable.Reverse(path).Select(point => (-point.X, point.Y))];

    private static (double X, double Y)[] Flipped((double X, double Y)[] path) =>
        [.. Enumerable.Reverse(path).Select(point => (point.X, -point.Y))];
}
