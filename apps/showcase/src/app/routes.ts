import type { Routes } from '@angular/router';
import type { CustomerPage } from './pages/customer-page';

export const routes: Routes = [
  {
    path: '',
    title: 'Signal Forms Runtime',
    loadComponent: () => import('./pages/order-page').then((m) => m.OrderPage),
  },
  {
    path: 'purchase-order',
    title: 'Purchase order',
    loadComponent: () => import('./pages/purchase-order-page').then((m) => m.PurchaseOrderPage),
  },
  {
    path: 'customer',
    title: 'Customer',
    loadComponent: () => import('./pages/customer-page').then((m) => m.CustomerPage),
    canDeactivate: [(page: CustomerPage) => page.mayLeave()],
  },
  {
    path: 'insurance',
    title: 'Insurance quote',
    loadComponent: () => import('./pages/insurance-page').then((m) => m.InsurancePage),
  },
  {
    path: 'onboarding',
    title: 'Onboarding',
    loadComponent: () => import('./pages/onboarding-page').then((m) => m.OnboardingPage),
  },
  {
    path: 'clinical-visit',
    title: 'Clinical visit',
    loadComponent: () => import('./pages/clinical-visit-page').then((m) => m.ClinicalVisitPage),
  },
  {
    path: 'connector',
    title: 'Connector settings',
    loadComponent: () => import('./pages/connector-page').then((m) => m.ConnectorPage),
  },
  {
    path: 'survey',
    title: 'Wellbeing survey',
    loadComponent: () => import('./pages/survey-page').then((m) => m.SurveyPage),
  },
  { path: 'rules', title: 'Rule builder', loadComponent: () => import('./pages/rules-page').then((m) => m.RulesPage) },
  {
    path: 'gallery',
    title: 'Gallery',
    loadComponent: () => import('./gallery/gallery-page').then((m) => m.GalleryPage),
  },
  {
    path: 'play',
    title: 'Playground',
    loadChildren: () => import('./playground/playground-routes').then((m) => m.playgroundRoutes),
  },
  {
    path: '**',
    title: 'No such page',
    loadComponent: () => import('./shell/not-found-page').then((m) => m.NotFoundPage),
  },
];
