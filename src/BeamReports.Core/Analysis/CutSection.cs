using BeamReports.Core.Model;
using BeamReports.Core.Sections;

namespace BeamReports.Core.Analysis;

/// <summary>One section is checked as a prismatic beam that has that section, and its forces, all along.</summary>
internal static class CutSection
{
    public static IReadOnlyList<Stretch> Stretches(Beam beam, IReadOnlyList<Stretch> whole)
    {
        if (beam.Trial is not { Row: not null, X: var x })
        {
            return whole;
        }

        Stretch cut = whole.FirstOrDefault(stretch => x <= stretch.End) ?? whole[^1];
        double height = cut.OutlineAt(x).Height;
        Section Level(Section section) => section with { Height = height, EndHeight = height };
        Section? uncut = cut.Uncut is null ? null : Level(cut.Uncut);
        return [cut with { Start = 0, End = beam.Length, Given = Level(cut.Given), Uncut = uncut }];
    }

    /// <summary>Its M, N and T as constant diagrams. Its Q is no slope of M, and is set apart.</summary>
    public static ForceCase Diagrams(ForceRow row, double length) =>
        new(LoadCase.Permanent, [row with { X = 0, Shear = 0 }, row with { X = length, Shear = 0 }]);
}
