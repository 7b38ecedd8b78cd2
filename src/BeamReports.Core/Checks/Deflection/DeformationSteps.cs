using BeamReports.Core.Analysis.Concrete;
using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Deflection;

/// <summary>Prints a section by the nonlinear deformation model, whose planes iteration has found.</summary>
internal sealed class DeformationSteps(
    SheetWriter sheet, MaterialTerms materials, WorkedSection section, ConcreteSections sections, KeySection key)
{
    // In N·mm. A state with less has no plane worth showing.
    private const double LeastMoment = 1;

    private readonly DeformedSection plain = sections.DeformedAt(key.At, key.Sign);

    /// <summary>Returns the total curvature.</summary>
    public Term Write(bool inFull)
    {
        if (inFull)
        {
            DeformationTables.Diagrams(sheet, section.Numbers.Terms, materials.Material);
        }

        List<NamedPlane> planes = [.. Cracking(), .. LoadStates.All.Select(PlaneOf).OfType<NamedPlane>()];
        if (planes.Count > 0)
        {
            DeformationTables.Planes(sheet, planes);
        }

        if (key.HasAxial)
        {
            Text forces = Text.Join("; ", key.Axials.Select(axial => Unit.KN.Show(axial)));
            sheet.Paragraph(Text.Of(
                $"The forces of each plane add up to its $N$, and $M$ is about its line. $N$ of the states: {forces}.",
                $"Сумма усилий каждой плоскости равна $N$, а $M$ взят относительно её линии. $N$ по состояниям: {forces}."));
        }

        if (inFull && planes is [.., var last])
        {
            WriteInFull(last);
        }

        sheet.Paragraph(
            "A cracked section is never taken as stiffer than the whole one.",
            "Кривизна сечения с трещиной принята не меньше, чем без трещины.",
            Emphasis.Note);
        return CurvatureSteps.Total(sheet, Curvature);
    }

    private void WriteInFull(NamedPlane last)
    {
        if (key.HasAxial)
        {
            DeformationPlots.OverTheDepth(sheet, last.Name, last.Model, last.Plane);
            return;
        }

        new EquilibriumSteps(sheet, materials, section.Terms, last).Write();
        IEnumerable<LoadState> loaded = LoadStates.All.Where(state => Moment(state) > LeastMoment);
        DeformationPlots.MomentCurvature(
            sheet, section, plain, [.. loaded.Select(state => (state, Moment(state), Curvature(state)))]);
    }

    private double Moment(LoadState state) => key.Moments[(int)state];

    /// <summary>Null in a state with no axial force.</summary>
    private DeformedAxialSection? Under(LoadState state) =>
        key.Axials[(int)state] is not 0 and var axial ? sections.DeformedAt(key.At, key.Sign, axial) : null;

    private double Curvature(LoadState state) => Under(state) is { } loaded
        ? loaded.Flexure(state.Duration(), key.Cracked, Moment(state)).Curvature
        : plain.Flexure(state.Duration(), key.IsCrackedIn(state), Moment(state)).Curvature;

    /// <summary>Prints whether the section cracks, and returns its planes just before that and just after.</summary>
    private List<NamedPlane> Cracking()
    {
        DeformedAxialSection? loaded = Under(LoadState.TotalShort);
        if (loaded is { IsCrackedThrough: true })
        {
            section.CompareWithCracking(key.Moments[0], key.Axials[0]);
            return [];
        }

        double moment = loaded?.CrackingMoment ?? plain.CrackingMoment;
        Term cracking = sheet.Step(
            new("Cracking moment: the tension face is at $ε_bt2$", "Момент образования трещин: на растянутой грани $ε_bt2$"),
            Clauses.NdmCracking, "M_crc", moment, Unit.KNm);
        section.CompareWith(cracking, key.Moments[0]);
        return loaded is null ? AroundCracking() : AroundCracking(loaded);
    }

    private List<NamedPlane> AroundCracking()
    {
        double moment = plain.CrackingMoment;
        CurvatureCurve whole = plain.Curve(Duration.Short, cracked: false);
        List<NamedPlane> planes = [new(NamedPlane.AtCracking, whole.Model, whole.Limit, moment)];
        if (key.Cracked)
        {
            planes.Add(new(NamedPlane.JustCracked, plain.JustCracked.Model, plain.JustCracked.Plane(moment), moment));
        }

        return planes;
    }

    private List<NamedPlane> AroundCracking(DeformedAxialSection loaded)
    {
        double moment = loaded.CrackingMoment;
        AxialCurve whole = loaded.Curve(Duration.Short, cracked: false);
        List<NamedPlane> planes = [new(NamedPlane.AtCracking, whole.Model, whole.Limit, moment)];
        if (key.Cracked && loaded.JustCracked.Plane(moment) is { } after)
        {
            planes.Add(new(NamedPlane.JustCracked, loaded.JustCracked.Model, after, moment));
        }

        return planes;
    }

    private NamedPlane? PlaneOf(LoadState state)
    {
        double moment = Moment(state);
        if (Under(state)?.Curve(state.Duration(), key.Cracked) is { } withAxial)
        {
            StrainPlane? plane = withAxial.Plane(moment);
            return plane is null ? null : new(state.Name(), withAxial.Model, plane.Value, moment);
        }

        CurvatureCurve curve = plain.Curve(state.Duration(), key.Cracked);
        return moment > LeastMoment ? new(state.Name(), curve.Model, curve.Plane(moment), moment) : null;
    }
}
