using BeamReports.Core;
using BeamReports.Core.Checks.Torsion;
using BeamReports.Core.Codes;
using BeamReports.Core.Formulas;
using BeamReports.Core.Mechanics.Torsion;
using BeamReports.Core.Model;
using BeamReports.Core.Report;
using BeamReports.Core.Steps;

using Hollow = BeamReports.Core.Checks.Torsion.HollowFormulas<BeamReports.Core.Formulas.Term>;
using Plate = BeamReports.Core.Mechanics.Torsion.Plate<BeamReports.Core.Formulas.Term>;

namespace BeamReports.Sheets.Torsion;

/// <summary>The worked steps from the outer sizes to the uncracked stiffness and the strips' rigidities.</summary>
internal sealed class RigiditySteps(SheetWriter sheet, TorsionCalculation calculation)
{
    private static readonly Text Elasticity = new("theory of elasticity", "теория упругости");

    private readonly TorsionBlock block = calculation.Block;
    private readonly bool isBox = calculation.Section.IsBox;
    private readonly Term t = Term.Of("t", calculation.Block.Wall, Unit.Mm);
    private readonly Term t0 = Term.Of("t_0", calculation.Section.TopWall, Unit.Mm);

    /// <summary>Returns the area inside the centreline, and the uncracked stiffness.</summary>
    public (Term Area, Term Uncracked) Write()
    {
        sheet.Section("Stiffness without cracks", "Жёсткость без трещин");
        sheet.Paragraph(
            "The model follows the walls' centrelines. The top flange is $t_0$ thick and the other walls $t$.",
            "Модель построена по осям стенок. Толщина верхней полки $t_0$, остальных стенок — $t$.");
        (Term width, Term depth, Term side) = Centreline();
        Term area = sheet.Step(new("Area inside the centreline", "Площадь внутри осевого контура"), Clauses.Geometry, "Ω", Hollow.EnclosedArea(width, depth, isBox), Unit.Mm2);
        Term lower = sheet.Step(new("Length of the walls below the top flange", "Длина стенок без верхней полки"), Clauses.Geometry, "u", Hollow.LowerPerimeter(width, side, isBox), Unit.Mm);

        (Text what, Text source) = block is { ElasticModulus: null, Concrete: { } concrete }
            ? (Text.Of($"Modulus of elasticity of concrete {concrete.Name}", $"Начальный модуль упругости бетона {concrete.Name}"), Clauses.Sp63Table("6.11"))
            : (new Text("Modulus of elasticity", "Модуль упругости"), Clauses.Given);
        Term e = sheet.Step(what, source, "E", calculation.Section.ElasticModulus, Unit.MPa);
        Term g = sheet.Step(new("Shear modulus", "Модуль сдвига"), Elasticity, "G", Plate.ShearModulus(e, Term.Of("ν", HollowSection.Poisson)), Unit.MPa);
        Term bredt = sheet.Step(
            new("Stiffness of the closed cell", "Жёсткость замкнутого контура"), new("Bredt's formula", "формула Бредта"),
            "GJ_B", Hollow.Bredt(g, area, width, t0, lower, t), Unit.KNm2);
        Term own = sheet.Step(
            new("The walls' own torsional stiffness", "Собственная крутильная жёсткость стенок"), Elasticity,
            "GJ_w", Plate.Torsion(1, g, width, t0) + Plate.Torsion(1, g, lower, t), Unit.KNm2);
        Term uncracked = sheet.Step(new("Torsional stiffness without cracks", "Крутильная жёсткость без трещин"), Elasticity, "GJ_0", bredt + own, Unit.KNm2);
        Strips(e, g);
        return (area, uncracked);
    }

    private static Term Factor(string symbol, double value) => value == 1 ? 1 : Term.Of(symbol, value);

    private (Term Width, Term Depth, Term Side) Centreline()
    {
        (Term b, Term h) = (Term.Of("b", block.Width, Unit.Mm), Term.Of("h", block.Height, Unit.Mm));
        Term Size(Text description, string symbol, Term formula) => sheet.Step(description, Clauses.Geometry, symbol, formula, Unit.Mm);
        Term Depth(Term formula) => Size(new("Depth of the centreline", "Высота по осям"), "Z", formula);
        Term Width(Term formula) => Size(new("Width of the centreline", "Ширина по осям"), "B", formula);
        if (isBox)
        {
            Term wall = Depth(Hollow.BoxDepth(h, t0, t));
            return (Width(Hollow.BoxWidth(b, t)), wall, wall);
        }

        Term rise = Size(new("Height of the solid apex under the void", "Высота сплошной части под полостью"), "d", Hollow.ApexRise(b, h, t));
        Term depth = Depth(Hollow.TriangleDepth(h, t0, rise));
        Term width = Width(Hollow.TriangleWidth(b, h, depth));
        return (width, depth, Size(new("Length of a sloping wall", "Длина наклонной стенки"), "s", Hollow.Slant(width, depth)));
    }

    private void Strips(Term e, Term g)
    {
        StripLayout layout = calculation.Solution.Layout;
        Strip Widest(int wall) => layout.Strips.Take(layout.FirstStrips[wall]..layout.FirstStrips[wall + 1]).MaxBy(strip => strip.Width)!;

        sheet.Section("Rigidities of the strips", "Жёсткости полос");
        sheet.Paragraph(
            "A side wall is split at the crack tip. Its uncracked piece is cut into $J$ = 4 strips and every other piece or wall into $J$ = 8, at the fractions (1 − cos(π$i$/$J$))/2 of its length. A strip is a bar along the block with cantilevers to both edges. The widest strip of a side wall is worked below.",
            "Боковая стенка разделена у вершины трещины. Её часть без трещины разбита на $J$ = 4 полосы, остальные части и стенки — на $J$ = 8 полос, в долях длины (1 − cos(π$i$/$J$))/2. Полоса — это стержень вдоль блока с консолями к обеим кромкам. Ниже рассчитана самая широкая полоса боковой стенки.");
        if (calculation.Section.Walls[1].Factors != RigidityFactors.Intact)
        {
            sheet.Paragraph(
                "The given factors $k$ allow for other cracks in every wall but the top flange. They were not derived or checked here.",
                "Заданные коэффициенты $k$ учитывают прочие трещины во всех стенках, кроме верхней полки. Их значения здесь не обосновываются и не проверяются.");
        }

        Term b = sheet.Step(new("Width of the strip", "Ширина полосы"), TorsionSheet.Method, "b_i", Widest(1).Width, Unit.Mm);
        (Text Name, string Symbol, Term Formula, Unit Unit, Func<Strip, double> Of)[] rigidities =
        [
            (new("Axial rigidity", "Осевая жёсткость"), "EA", Plate.Axial(e, b, t), Unit.KN, s => s.Axial),
            (new("Bending in the wall's plane", "Изгиб в плоскости стенки"), "EI", Plate.InPlaneBending(e, b, t), Unit.KNm2, s => s.InPlaneBending),
            (new("Shear in the wall's plane", "Сдвиг в плоскости стенки"), "GA", Plate.Shear(Factor("k_GA", block.ShearFactor), g, b, t), Unit.KN, s => s.Shear),
            (new("Bending out of the wall's plane", "Изгиб из плоскости стенки"), "EI_o", Plate.OutOfPlaneBending(e, b, t), Unit.KNm2, s => s.OutOfPlaneBending),
            (new("St Venant torsion", "Свободное кручение"), "GI_t", Plate.Torsion(Factor("k_t", block.TorsionFactor), g, b, t), Unit.KNm2, s => s.Torsion),
            (new("Transverse bending, per unit length", "Поперечный изгиб, на единицу длины"), "D", Plate.TransverseBending(Factor("k_D", block.BendingFactor), e, t), Unit.KNm, s => s.TransverseBending),
            (new("Transverse extension, per unit length", "Поперечное растяжение, на единицу длины"), "EF", Plate.TransverseExtension(Factor("k_EF", block.ExtensionFactor), e, t), Unit.KNPerM, s => s.TransverseExtension),
        ];
        Array.ForEach(rigidities, r => sheet.Step(r.Name, TorsionSheet.Method, r.Symbol, r.Formula, r.Unit));

        Text[] walls = [new("Top", "Верхняя"), new("Side", "Боковая"), new("Bottom", "Нижняя")];
        sheet.Add(new Table(
            [new Column(sheet.Say("Wall", "Стенка"), 1, Align.Left), new Column(sheet.Header("b_i", Unit.Mm), 0.8), .. rigidities.Select(r => new Column(sheet.Header(r.Symbol, r.Unit), 1.1))],
            [.. walls.Take(isBox ? 3 : 2).Select((name, wall) => new TableRow(
                [sheet.Say(name), sheet.Number(Widest(wall).Width), .. rigidities.Select(r => sheet.Number(r.Of(Widest(wall)), r.Unit))]))],
            sheet.Say("The widest strip of each wall", "Самая широкая полоса каждой стенки")));
    }
}
