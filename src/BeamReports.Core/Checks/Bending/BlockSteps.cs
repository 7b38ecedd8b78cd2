using BeamReports.Core.Checks.Concrete;
using BeamReports.Core.Codes;
using BeamReports.Core.Codes.Sp63;
using BeamReports.Core.Formulas;
using BeamReports.Core.Steps;

namespace BeamReports.Core.Checks.Bending;

/// <summary>Prints the rectangular stress block of a section. It begins with the limit of its depth.</summary>
internal sealed class BlockSteps
{
    private readonly SheetWriter sheet;

    public BlockSteps(SheetWriter sheet, MaterialTerms materials, WorkedSection section, Duration duration)
    {
        this.sheet = sheet;
        Strength = new(section.Terms, materials.Rb(duration), materials.Rs, materials.Rsc(duration));
        Term limit = Strength.LimitDepth(materials.Es, materials.UltimateStrain, materials.Material.IsHighStrength);
        Limit = sheet.Step(
            new("Limit of the compressed depth, $ξ_R$·$h_0$", "Граничная высота сжатой зоны $ξ_R$·$h_0$"),
            Clauses.LimitDepth, "x_R", limit, Unit.Mm);
    }

    public static Text Depth { get; } = new("Compressed depth", "Высота сжатой зоны");

    public static Text DepthWithoutBars { get; } =
        new("Compressed depth without those bars", "Высота сжатой зоны без этой арматуры");

    public static Text ShallowBlock { get; } = new(
        "The compressed depth is under 2$a$′, so the compressed bars do not reach $R_sc$. Of two readings this gives "
        + "more:",
        "Сжатая зона меньше 2$a$′, и сжатая арматура не достигает $R_sc$. Из двух вариантов больший момент даёт этот:");

    public BendingStrength<Term> Strength { get; private set; }

    /// <summary>ξR·h0.</summary>
    public Term Limit { get; }

    /// <summary>The steps that follow take As/1.15.</summary>
    public void CountBarsInPart(double crackingMoment)
    {
        Text moment = Unit.KNm.Show(crackingMoment);
        Text why = Text.Of(
            $"Bars that count, the section being weaker than $M_crc$ = {moment} ◊",
            $"Учитываемая арматура: сечение слабее $M_crc$ = {moment} ◊");
        Term counted = BendingStrength<Term>.CountedArea(Strength.Section.TensionBars.Area);
        Strength = Strength.WithTensionArea(sheet.Step(why, Clauses.WeakSection, "A_s,ef", counted, Unit.Mm2));
    }

    /// <summary>Mult in plain bending.</summary>
    public Term UltimateMoment(BendingMode mode)
    {
        Term depth = sheet.Step(Depth, Clauses.Bending, "x_u", Strength.CompressedDepth, Unit.Mm);
        if (mode == BendingMode.Block)
        {
            return Block(Strength, depth, Clauses.Bending);
        }

        sheet.Paragraph(ShallowBlock);
        if (mode == BendingMode.AboutCompressedBars)
        {
            return sheet.Step(
                new("Moment about the compressed bars", "Момент относительно сжатой арматуры"),
                Clauses.Bending, "M_ult", Strength.AboutCompressedBars, Unit.KNm);
        }

        BendingStrength<Term> without = Strength.WithoutCompressedBars;
        depth = sheet.Step(DepthWithoutBars, Clauses.Bending, "x_u,0", without.CompressedDepth, Unit.Mm);
        return Block(without, depth, Clauses.Bending);
    }

    /// <summary>The moment about the tension bars of a block, which counts up to the limit.</summary>
    public Term Block(BendingStrength<Term> strength, Term depth, Text clause)
    {
        bool isOver = depth.Value > Limit.Value;
        Text name = isOver
            ? new("Over-reinforced: the ultimate moment at $x_R$", "Сечение переармировано: предельный момент при $x_R$")
            : new("Ultimate moment", "Предельный момент");
        return sheet.Step(name, clause, "M_ult", strength.AboutTensionBars(isOver ? Limit : depth), Unit.KNm);
    }
}
