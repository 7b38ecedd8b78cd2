using BeamReports.Core.Formulas;

namespace BeamReports.Core.Mechanics.Torsion;

/// <summary>A closed ring of strips.</summary>
/// <param name="FirstStrips">For each wall, the number of the strip that starts at its corner.</param>
internal sealed record StripLayout(IReadOnlyList<Strip> Strips, IReadOnlyList<int> FirstStrips, double ThinnestWall)
{
    private const int StripsAboveTip = 4;
    private const int StripsElsewhere = 8;

    /// <summary>Splits the walls at the crack tip, and each piece into strips that narrow toward its edges.</summary>
    public static StripLayout Standard(
        IReadOnlyList<Wall> walls, double tipLevel, double elasticModulus, double poisson)
    {
        double shearModulus = Plate<Real>.ShearModulus(elasticModulus, poisson).Value;
        var strips = new List<Strip>();
        var firstStrips = new List<int>();
        for (int j = 0; j < walls.Count; j++)
        {
            firstStrips.Add(strips.Count);
            (Corner start, Corner end) = (walls[j].Start, walls[(j + 1) % walls.Count].Start);
            if ((start.Z - tipLevel) * (end.Z - tipLevel) < 0)
            {
                Corner tip = start.Toward(end, (tipLevel - start.Z) / (end.Z - start.Z));
                Divide(walls[j], start, tip, start.Z > tipLevel ? StripsAboveTip : StripsElsewhere);
                Divide(walls[j], tip, end, end.Z > tipLevel ? StripsAboveTip : StripsElsewhere);
            }
            else
            {
                Divide(walls[j], start, end, StripsElsewhere);
            }
        }

        return new StripLayout(strips, firstStrips, walls.Min(wall => wall.Thickness));

        void Divide(Wall wall, Corner start, Corner end, int count)
        {
            Corner Edge(int i) => start.Toward(end, (1 - Math.Cos(Math.PI * i / count)) / 2);
            bool aboveTip = (start.Z + end.Z) / 2 > tipLevel;
            for (int i = 0; i < count; i++)
            {
                var strip = new Strip(Edge(i), Edge(i + 1), wall, elasticModulus, shearModulus)
                {
                    IsUncracked = aboveTip,
                };
                strips.Add(strip);
            }
        }
    }
}
