using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;

namespace BeamReports.Core.Verification;

/// <summary>The blocks for which independent strip, shell and solid solutions are known.</summary>
internal static class ReferenceBlocks
{
    private static readonly (string Name, double Milliradians)[] Twists =
        [("A", 3.1282), ("B", 0.89982), ("C", 1.0042), ("D", 0.73811), ("F", 2.4938)];

    public static IEnumerable<Comparison> Run() => Twists.Select(reference =>
    {
        TorsionBlock block = Named(reference.Name);
        return new Comparison(
            PublishedExamples.Recomputed(new("Azizov, Melnyk, Melnyk", "Азизов, Мельник, Мельник")),
            Text.Of(
                $"twist, {block.Shape.Keyword()} {block.Width}×{block.Height}, cracks at {block.CrackSpacing}",
                $"угол, {block.Shape.Keyword()} {block.Width}×{block.Height}, шаг трещин {block.CrackSpacing}"),
            reference.Milliradians, Unit.Milliradian.FromModel(block.Twist()), 0.001, Unit.Milliradian);
    });

    public static TorsionBlock Named(string name) => name switch
    {
        "A" => Block(HollowShape.Box, 200, 200, 10, 400, 1e5),
        "B" => Block(HollowShape.Box, 400, 600, 80, 300, 1e7),
        "C" => Block(HollowShape.Box, 400, 600, 80, 1200, 1e7),
        "D" => Block(HollowShape.Triangle, 492.33, 553.87, 60, 400, 1e7),
        "F" => Block(HollowShape.Box, 400, 600, 80, 12000, 1e7),
        _ => throw new ArgumentOutOfRangeException(nameof(name)),
    };

    public static CrackedBlock Solve(this TorsionBlock block) =>
        new(new HollowSection(block).Layout(), block.CrackSpacing);

    public static double Twist(this TorsionBlock block) => block.Torque / block.Solve().Stiffness;

    private static TorsionBlock Block(
        HollowShape shape, double width, double height, double wall, double spacing, double torque) => new()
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
