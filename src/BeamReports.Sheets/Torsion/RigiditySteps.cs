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
    private static readonly Text Bredt = Clauses.Bredt;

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
        Text enclosed = new("Area inside the centreline", "Площадь внутри осевого контура");
        Term area = sheet.Step(enclosed, Clauses.Geometry, "Ω", Hollow.EnclosedArea(width, depth, isBox), Unit.Mm2);
        Text walls = new("Length of the walls below the top flange", "Длина стенок без верхней полки");
        Term lower = Size(walls, "u", Hollow.LowerPerimeter(width, side, isBox));
        (Term e, Term g) = Moduli();

        Text ofCell = new("Stiffness of the closed cell", "Жёсткость замкнутого контура");
        Text ofWalls = new("The walls' own torsional stiffness", "Собственная крутильная жёсткость стенок");
        Text ofBoth = new("Torsional stiffness without cracks", "Крутильная жёсткость без трещин");
        Term cell = sheet.Step(ofCell, Bredt, "GJ_B", Hollow.Bredt(g, area, width, t0, lower, t), Unit.KNm2);
        Term plates = Plate.Torsion(1, g, width, t0) + Plate.Torsion(1, g, lower, t);
        Term own = sheet.Step(ofWalls, Clauses.Elasticity, "GJ_w", plates, Unit.KNm2);
        Term uncracked = sheet.Step(ofBoth, Clauses.Elasticity, "GJ_0", cell + own, Unit.KNm2);
        Strips(e, g);
        return (area, uncracked);
    }

    private static Term Factor(string symbol, double value) => value == 1 ? 1 : Term.Of(symbol, value);

    private Term Size(Text description, string symbol, Term formula) =>
        sheet.Step(description, Clauses.Geometry, symbol, formula, Unit.Mm);

    private (Term Elastic, Term Shear) Moduli()
    {
        (Text what, Text source) = (new("Modulus of elasticity", "Модуль упругости"), Clauses.Given);
        if (block is { ElasticModulus: null, Concrete.Name: var name })
        {
            what = Text.Of($"Modulus of elasticity of concrete {name}", $"Начальный модуль упругости бетона {name}");
            source = Clauses.Sp63Table("6.11");
        }

        Term e = sheet.Step(what, source, "E", calculation.Section.ElasticModulus, Unit.MPa);
        Term shear = Plate.ShearModulus(e, Term.Of("ν", HollowSection.Poisson));
        return (e, sheet.Step(new("Shear modulus", "Модуль сдвига"), Clauses.Elasticity, "G", shear, Unit.MPa));
    }

    private (Term Width, Term Depth, Term Side) Centreline()
    {
        (Term b, Term h) = (Term.Of("b", block.Width, Unit.Mm), Term.Of("h", block.Height, Unit.Mm));
        Term Depth(Term formula) => Size(new("Depth of the centreline", "Высота по осям"), "Z", formula);
        Term Width(Term formula) => Size(new("Width of the centreline", "Ширина по осям"), "B", formula);
        if (isBox)
        {
            Term wall = Depth(Hollow.BoxDepth(h, t0, t));
            return (Width(Hollow.BoxWidth(b, t)), wall, wall);
        }

        Text apex = new("Height of the solid apex under the void", "Высота сплошной части под полостью");
        Text sloping = new("Length of a sloping wall", "Длина наклонной стенки");
        Term rise = Size(apex, "d", Hollow.ApexRise(b, h, t));
        Term depth = Depth(Hollow.TriangleDepth(h, t0, rise));
        Term width = Width(Hollow.TriangleWidth(b, h, depth));
        return (width, depth, Size(sloping, "s", Hollow.Slant(width, depth)));
    }

    private Strip Widest(int wall)
    {
        StripLayout layout = calculation.Solution.Layout;
        Range ofWall = layout.FirstStrips[wall]..layout.FirstStrips[wall + 1];
        return layout.Strips.Take(ofWall).MaxBy(strip => strip.Width)!;
    }

    private void Strips(Term e, Term g)
    {
        sheet.Section("Rigidities of the strips", "Жёсткости полос");
        sheet.Paragraph(
            "A side wall is split at the crack tip. Its uncracked piece is cut into $J$ = 4 strips and every "
            + "other piece or wall into $J$ = 8, at the fractions (1 − cos(π$i$/$J$))/2 of its length. A strip is "
            + "a bar along the block with cantilevers to both edges. The widest strip of a side wall is worked "
            + "below.",
            "Боковая стенка разделена у вершины трещины. Её часть без трещины разбита на $J$ = 4 полосы, "
            + "остальные части и стенки — на $J$ = 8 полос, в долях длины (1 − cos(π$i$/$J$))/2. Полоса — это "
            + "стержень вдоль блока с консолями к обеим кромкам. Ниже рассчитана самая широкая полоса боковой "
            + "стенки.");
        if (calculation.Section.Walls[1].Factors != RigidityFactors.Intact)
        {
            sheet.Paragraph(
                "The given factors $k$ allow for other cracks in every wall but the top flange. They were not "
                + "derived or checked here.",
                "Заданные коэффициенты $k$ учитывают прочие трещины во всех стенках, кроме верхней полки. Их "
                + "значения здесь не обосновываются и не проверяются.");
        }

        Text ofStrip = new("Width of the strip", "Ширина полосы");
        Term b = sheet.Step(ofStrip, TorsionSheet.Method, "b_i", Widest(1).Width, Unit.Mm);
        Rigidity[] rigidities = Rigidities(e, g, b);
        foreach (Rigidity rigidity in rigidities)
        {
            sheet.Step(rigidity.Name, TorsionSheet.Method, rigidity.Symbol, rigidity.Formula, rigidity.Unit);
        }

        Tabulate(rigidities);
    }

    private Rigidity[] Rigidities(Term e, Term g, Term b) =>
    [
        new(new("Axial rigidity", "Осевая жёсткость"), "EA", Unit.KN, Plate.Axial(e, b, t), strip => strip.Axial),
        new(new("Bending in the wall's plane", "Изгиб в плоскости стенки"), "EI", Unit.KNm2,
            Plate.InPlaneBending(e, b, t), strip => strip.InPlaneBending),
        new(new("Shear in the wall's plane", "Сдвиг в плоскости стенки"), "GA", Unit.KN,
            Plate.Shear(Factor("k_GA", block.ShearFactor), g, b, t), strip => strip.Shear),
        new(new("Bending out of the wall's plane", "Изгиб из плоскости стенки"), "EI_o", Unit.KNm2,
            Plate.OutOfPlaneBending(e, b, t), strip => strip.OutOfPlaneBending),
        new(new("St Venant torsion", "Свободное кручение"), "GI_t", Unit.KNm2,
            Plate.Torsion(Factor("k_t", block.TorsionFactor), g, b, t), strip => strip.Torsion),
        new(new("Transverse bending, per unit length", "Поперечный изгиб, на единицу длины"), "D", Unit.KNm,
            Plate.TransverseBending(Factor("k_D", block.BendingFactor), e, t), strip => strip.TransverseBending),
        new(new("Transverse extension, per unit length", "Поперечное растяжение, на единицу длины"), "EF", Unit.KNPerM,
            Plate.TransverseExtension(Factor("k_EF", block.ExtensionFactor), e, t), strip => strip.TransverseExtension),
    ];

    private void Tabulate(Rigidity[] rigidities)
    {
        Text[] walls = [new("Top", "Верхняя"), new("Side", "Боковая"), new("Bottom", "Нижняя")];
        Column[] columns =
        [
            sheet.Column("Wall", "Стенка", 1, Align.Left),
            sheet.Column("b_i", Unit.Mm, 0.8),
            .. rigidities.Select(rigidity => sheet.Column(rigidity.Symbol, rigidity.Unit, 1.1)),
        ];
        RichText[] RowOf(Text name, int wall) =>
        [
            sheet.Say(name),
            sheet.Number(Widest(wall).Width),
            .. rigidities.Select(rigidity => sheet.Number(rigidity.Of(Widest(wall)), rigidity.Unit)),
        ];

        Text caption = new("The widest strip of each wall", "Самая широкая полоса каждой стенки");
        sheet.Table(caption, columns, walls.Take(isBox ? 3 : 2).Select(RowOf));
    }

    /// <param name="Formula">For the strip that is worked.</param>
    /// <param name="Of">As the model has it for any strip.</param>
    private sealed record Rigidity(Text Name, string Symbol, Unit Unit, Term Formula, Func<Strip, double> Of);
}
