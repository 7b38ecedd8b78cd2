using System.Globalization;

namespace BeamReports.Core.Codes.Tables;

/// <summary>A row of a table of sections, in mm and its powers.</summary>
/// <param name="Web">The thickness of the web, or of a tube's wall.</param>
/// <param name="Flange">Its thickness; halfway along the overhang where it tapers.</param>
/// <param name="Radius">Of the fillet, or of the inside of a tube's corner.</param>
/// <param name="FirstMoment">Of half the section, about the neutral axis.</param>
/// <param name="LateralInertia">Iy.</param>
/// <param name="Mass">In kg/m.</param>
internal sealed record ProfileRow(
    string Name, double Height, double Width, double Web, double Flange, double Radius,
    double Area, double Inertia, double Modulus, double FirstMoment, double LateralInertia, double Mass)
{
    /// <summary>
    /// Under a line of headers: h, b, s, t and r in mm; A in cm²; Ix and Iy in cm⁴; Wx and Sx in cm³; mass in kg/m.
    /// The tables are text because reading it takes less time at start-up than compiling a constructor for each row.
    /// </summary>
    public static IEnumerable<ProfileRow> Read(string table) => table.Split('\n').Skip(1).Select(Parse);

    private static ProfileRow Parse(string line)
    {
        string[] cells = line.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        double Cell(int column) => double.Parse(cells[column], CultureInfo.InvariantCulture);
        return new ProfileRow(
            Name: cells[0],
            Height: Cell(1),
            Width: Cell(2),
            Web: Cell(3),
            Flange: Cell(4),
            Radius: Cell(5),
            Area: Cell(6) * 1e2,
            Inertia: Cell(7) * 1e4,
            Modulus: Cell(8) * 1e3,
            FirstMoment: Cell(9) * 1e3,
            LateralInertia: Cell(10) * 1e4,
            Mass: Cell(11));
    }
}
