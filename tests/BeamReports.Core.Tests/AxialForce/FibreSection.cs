using BeamReports.Core.Model;

namespace BeamReports.Core.Tests.AxialForce;

/// <summary>
/// A section cut into thin layers, with none of the program's formulas. Depths are from the top, compression is
/// positive, and moments are about the centroid of the concrete.
/// </summary>
internal sealed class FibreSection
{
    private const int Layers = 2000;

    private readonly (double Depth, double Area)[] layers;

    public FibreSection(Section section)
    {
        Height = section.Height!.Value;
        double Width(double depth) =>
            depth < section.TopFlangeThickness ? section.TopFlangeWidth!.Value
            : Height - depth < section.BottomFlangeThickness ? section.BottomFlangeWidth!.Value
            : section.Width!.Value;
        IEnumerable<double> depths = Enumerable.Range(0, Layers).Select(i => (i + 0.5) * Height / Layers);
        layers = [.. depths.Select(depth => (depth, Width(depth) * Height / Layers))];
        Area = layers.Sum(layer => layer.Area);
        Axis = layers.Sum(layer => layer.Area * layer.Depth) / Area;
        Top = (section.TopBarOffset ?? 0, section.TopBars?.Area ?? 0);
        Bottom = (Height - section.BottomBarOffset!.Value, section.BottomBars!.Area);
    }

    public double Height { get; }

    public double Area { get; }

    public double Axis { get; }

    public (double Depth, double Area) Top { get; }

    public (double Depth, double Area) Bottom { get; }

    /// <summary>Stress from strain.</summary>
    public required Func<double, double> Concrete { get; init; }

    public required Func<double, double> TopBars { get; init; }

    public required Func<double, double> BottomBars { get; init; }

    public static double Bisect(Func<double, double> rising, double from, double to)
    {
        for (int step = 0; step < 32; step++)
        {
            double middle = (from + to) / 2;
            (from, to) = rising(middle) < 0 ? (middle, to) : (from, middle);
        }

        return (from + to) / 2;
    }

    public (double Axial, double Moment) Forces(double topStrain, double curvature)
    {
        double axial = 0;
        double moment = 0;
        void Add((double Depth, double Area) fibre, Func<double, double> stress)
        {
            double force = fibre.Area * stress(topStrain - (curvature * fibre.Depth));
            axial += force;
            moment += force * (Axis - fibre.Depth);
        }

        Array.ForEach(layers, layer => Add(layer, Concrete));
        Add(Top, TopBars);
        Add(Bottom, BottomBars);
        return (axial, moment);
    }

    /// <summary>The moment under which the top reaches a strain.</summary>
    public double MomentAtTopStrain(double strain, double axial)
    {
        double depth = Bisect(x => Forces(strain, strain / x).Axial - axial, 1e-3, 20 * Height);
        return Forces(strain, strain / depth).Moment;
    }

    public (double TopStrain, double Curvature) Under(double moment, double axial)
    {
        double TopStrain(double curvature) => Bisect(strain => Forces(strain, curvature).Axial - axial, -0.01, 0.01);
        double found = Bisect(each => Forces(TopStrain(each), each).Moment - moment, -0.005 / Height, 0.01 / Height);
        return (TopStrain(found), found);
    }
}
