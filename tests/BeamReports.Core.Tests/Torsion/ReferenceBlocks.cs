using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;

namespace BeamReports.Core.Tests.Torsion;

/// <summary>The blocks for which independent strip, shell and solid solutions are known.</summary>
internal static class ReferenceBlocks
{
    public static TorsionBlock Named(string name) => name switch
    {
        "A" => Block(HollowShape.Box, 200, 200, 10, 400, 1e5),
        "B" => Block(HollowShape.Box, 400, 600, 80, 300, 1e7),
        "C" => Block(HollowShape.Box, 400, 600, 80, 1200, 1e7),
        "D" => Block(HollowShape.Triangle, 492.33, 553.87, 60, 400, 1e7),
        "F" => Block(HollowShape.Box, 400, 600, 80, 12000, 1e7),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static CrackedBlock Solve(this TorsionBlock block) => new(new HollowSection(block).Layout(), block.CrackSpacing);

    public static double Twist(this TorsionBlock block) => block.Torque / block.Solve().Stiffness;

    private static TorsionBlock Block(HollowShape shape, double width, double height, double wall, double spacing, double torque) => new()
    {
        Mark = "T",
        Shape = shape,
        Width = width,
        Height = height,
        Wall = wall,
        CrackSpacing = spacing,
        Torque = torque,
        ElasticModulus = 30000,
    };
}
