using BeamReports.Core.Analysis;
using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Common;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Beams;
using BeamReports.Core.Model;
using BeamReports.Core.Sections;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Concrete;

/// <summary>The sections that a sheet has worked so far, so that none is derived twice.</summary>
internal sealed class WorkedSections(SheetWriter sheet, ConcreteSections sections, MaterialTerms materials)
{
    // One for each face.
    private const int DerivedInFull = 2;

    private readonly Dictionary<(SectionTerms<Real>, Bars), WorkedSection> printed = [];

    public MaterialTerms Materials => materials;

    public Scheme Scheme => sections.Scheme;

    public Text Title(Station at, int sign) => sign > 0
        ? Text.Of($"Section at {Scheme.Place(at)}, bottom in tension", $"Сечение при {Scheme.Place(at)}, растянут низ")
        : Text.Of($"Section at {Scheme.Place(at)}, top in tension", $"Сечение при {Scheme.Place(at)}, растянут верх");

    public WorkedSection At(Station at, int sign)
    {
        LocalSection local = Scheme.SectionAt(at);
        BendingSection section = sections.At(at, sign);
        (SectionTerms<Real>, Bars) key = (section.Terms, Faces.BarsOf(local.Given, sign));
        if (!printed.TryGetValue(key, out WorkedSection? worked))
        {
            bool isRepeat = printed.Count >= DerivedInFull;
            worked = new WorkedSection(sheet, materials, section, local, sign) { IsRepeat = isRepeat };
            printed[key] = worked;
        }

        return worked;
    }
}
