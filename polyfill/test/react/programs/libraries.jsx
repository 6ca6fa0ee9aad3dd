// Libraries that get elements, render props, components as props, and elements inside objects.
import * as Tabs from "@radix-ui/react-tabs";
import { flexRender, getCoreRowModel, useReactTable } from "@tanstack/react-table";
import i18next from "i18next";
import PropTypes from "prop-types";
import { renderToStaticMarkup } from "react-dom/server";
import { Controller, useForm } from "react-hook-form";
import { initReactI18next, Trans } from "react-i18next";
import {
  createMemoryRouter,
  createRoutesFromElements,
  NavLink,
  Outlet,
  Route,
  RouterProvider,
} from "react-router";
import { styled } from "styled-components";

const show = (tree) => console.log(renderToStaticMarkup(tree));
const Button = ({ type, ...rest }) => <button type={type} data-own {...rest} />;

const Shell = () => (
  <nav>
    <NavLink to="/cart">{({ isActive }) => (isActive ? <b>here</b> : <i>away</i>)}</NavLink>
    <Outlet />
  </nav>
);
const routeLists = [
  [{ element: <Shell />, children: [{ path: "cart", element: <Button type="reset" /> }] }],
  createRoutesFromElements(
    <Route Component={Shell}>
      <Route path="cart" element={<Button type="submit" />} />
    </Route>,
  ),
];
for (const routes of routeLists) {
  show(<RouterProvider router={createMemoryRouter(routes, { initialEntries: ["/cart"] })} />);
}

show(
  <Tabs.Root defaultValue="a">
    <Tabs.List>
      <Tabs.Trigger value="a" asChild>
        <Button type="submit" className="mine" />
      </Tabs.Trigger>
    </Tabs.List>
  </Tabs.Root>,
);

const data = [{ size: 1 }, { size: 2 }];
const columns = [
  {
    accessorKey: "size",
    cell: ({ getValue }) => <input type="number" defaultValue={getValue()} />,
  },
];
function Cells() {
  const table = useReactTable({ data, columns, getCoreRowModel: getCoreRowModel() });
  const cells = table.getRowModel().rows.flatMap((row) => row.getAllCells());
  return cells.map((cell, index) => (
    <p key={index}>{flexRender(cell.column.columnDef.cell, cell.getContext())}</p>
  ));
}
show(<Cells />);

const translation = { greeting: "Salut <1>{{who}}</1>", link: 'Voir <more href="/x">ici</more>' };
await i18next.use(initReactI18next).init({ lng: "fr", resources: { fr: { translation } } });
show(
  <Trans i18nKey="greeting">
    Hi <em>{{ who: "Lin" }}</em>
  </Trans>,
);
show(<Trans i18nKey="link" components={{ more: <a className="more" /> }} />);

function Form() {
  const { control, register } = useForm({ defaultValues: { phone: "112" } });
  return (
    <form>
      <input type="email" {...register("email")} />
      <Controller
        name="phone"
        control={control}
        render={({ field }) => <input type="tel" {...field} />}
      />
    </form>
  );
}
show(<Form />);

const Loud = styled(Button)`font-weight: bold;`;
show(<Loud type="button">Go</Loud>);
show(<Loud as={Cells} />);

const slots = { start: <input type="text" />, end: <hr key={1} /> };
PropTypes.checkPropTypes({ start: PropTypes.node, end: PropTypes.element }, slots, "prop", "Field");
