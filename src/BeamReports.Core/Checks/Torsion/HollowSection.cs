using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using Hollow = BeamReports.Core.Checks.Torsion.HollowFormulas<BeamReports.Core.Formulas.Real>;

namespace BeamReports.Core.Checks.Torsion;

/// <summary>The centreline model of a block's section, with the top flange at z = 0.</summary>
internal sealed record HollowSection(TorsionBlock Block)
{
    public const double Poisson = 0.2;

    public bool IsBox => Block.Shape == HollowShape.Box;

    public double TopWall => Block.TopWall ?? Block.Wall;

    public double UncrackedDepth => Block.UncrackedDepth ?? TopWall;

    /// <summary>The solid height under the void.</summary>
    public double BottomDepth => IsBox ? Block.Wall : Hollow.ApexRise(Block.Width, Block.Height, Block.Wall).Value;

    public double Depth => IsBox
        ? Hollow.BoxDepth(Block.Height, TopWall, Block.Wall).Value
        : Hollow.TriangleDepth(Block.Height, TopWall, BottomDepth).Value;

    public double Width => IsBox
        ? Hollow.BoxWidth(Block.Width, Block.Wall).Value
        : Hollow.TriangleWidth(Block.Width, Block.Height, Depth).Value;

    public double EnclosedArea => Hollow.EnclosedArea(Width, Depth, IsBox).Value;

    public double ElasticModulus => Block.ElasticModulus ?? Block.Concrete!.Eb;

    /// <summary>Bredt's value with the walls' own torsion, and with no rigidity reduced.</summary>
    public double UncrackedStiffness
    {
        get
        {
            Real g = Plate<Real>.ShearModulus(ElasticModulus, Poisson);
            Real lower = Hollow.LowerPerimeter(Width, IsBox ? Depth : Hollow.Slant(Width, Depth), IsBox);
            return (Hollow.Bredt(g, EnclosedArea, Width, TopWall, lower, Block.Wall)
                + Plate<Real>.Torsion(1, g, Width, TopWall) + Plate<Real>.Torsion(1, g, lower, Block.Wall)).Value;
        }
    }

    /// <summary>Counter-clockwise from the top right corner.</summary>
    public IReadOnlyList<Wall> Walls
    {
        get
        {
            (double half, double depth) = (Width / 2, Depth);
            var factors = new RigidityFactors(
                Block.BendingFactor, Block.TorsionFactor, Block.ShearFactor, Block.ExtensionFactor);
            Corner[] lower = IsBox
                ? [new(-half, 0), new(-half, -depth), new(half, -depth)]
                : [new(-half, 0), new(0, -depth)];
            var top = new Wall(new(half, 0), TopWall, RigidityFactors.Intact);
            return [top, .. lower.Select(corner => new Wall(corner, Block.Wall, factors))];
        }
    }

    public StripLayout Layout() => StripLayout.Standard(Walls, (TopWall / 2) - UncrackedDepth, ElasticModulus, Poisson);
}
