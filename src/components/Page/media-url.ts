import useDocusaurusContext from '@docusaurus/useDocusaurusContext';

/** The address of the folder of published pictures and downloads, with a final slash. */
export function useMediaUrl(): string {
  return useDocusaurusContext().siteConfig.customFields?.mediaUrl as string;
}
